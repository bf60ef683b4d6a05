package org.lexcudf.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Keeps what was made of a package's relation, if the relation is long. Reports ask about one
 * clause at a time, and would otherwise go through all its neighbours for each. It is safe for
 * several threads.
 */
public final class LongRelations<T> {
  private static final int LONG = 32;

  private final Map<Clause, T> known = new ConcurrentHashMap<>();

  /** The count says how many clauses a result has. */
  public T get(Clause clause, Supplier<T> maker, ToIntFunction<T> count) {
    Clause first = new Clause(clause.pkg(), clause.relation(), 0);
    T made = known.get(first);
    if (made == null) {
      made = maker.get();
      if (count.applyAsInt(made) > LONG) {
        known.put(first, made);
      }
    }
    return made;
  }
}
