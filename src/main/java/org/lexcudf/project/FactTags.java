package org.lexcudf.project;

import org.lexcudf.model.request.Fact;
import org.lexcudf.pb.PbProblem;

/** A {@link Fact} as the tag of its constraints, which is never {@link PbProblem#UNTAGGED}. */
public final class FactTags {
  private static final Fact.Kind[] KINDS = Fact.Kind.values();
  private static final int INDEX_BITS = 28;
  private static final int KIND_SHIFT = INDEX_BITS + Integer.SIZE - 1;

  private FactTags() {}

  @SuppressWarnings("EnumOrdinal") // Tags are never stored.
  static long of(Fact.Kind kind, int subject, int index) {
    return ((long) (kind.ordinal() + 1) << KIND_SHIFT) | ((long) subject << INDEX_BITS) | index;
  }

  public static Fact fact(long tag) {
    return new Fact(
        KINDS[(int) (tag >>> KIND_SHIFT) - 1],
        (int) (tag >>> INDEX_BITS) & Integer.MAX_VALUE,
        (int) tag & ((1 << INDEX_BITS) - 1));
  }
}
