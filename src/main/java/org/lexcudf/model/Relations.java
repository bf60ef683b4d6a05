package org.lexcudf.model;

import org.lexcudf.base.work.Threads;
import org.lexcudf.model.schema.Property;

/**
 * What a universe's packages say of each other. A relation is a property that is made of clauses,
 * such as depends, conflicts or recommends. Implementations are safe for several threads.
 */
public interface Relations {
  /** Appends the candidates of each clause of a package's relation. */
  void resolve(int pkg, Property relation, Matches target);

  /** Appends a clause for the first alternative of each dependency that has several. */
  void resolveFirstChoices(int pkg, Matches target);

  /** How many times as much work a package's clauses take to resolve as those of CUDF. */
  default int effortPerPackage() {
    return 1;
  }

  /** Lets a spare thread start on all dependencies and conflicts, if that is worth while. */
  default void resolveAhead(int packageCount, Threads threads) {}

  Origin origin(Clause clause);

  /** All clauses of a relation as they were written, for criteria that compare text. */
  String text(int pkg, Property relation);

  /** Starts to check an installation by the relations as stated, not as resolved. */
  Inspection inspect(Universe universe, Installation installation);
}
