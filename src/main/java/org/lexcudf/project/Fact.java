package org.lexcudf.project;

import java.util.List;
import java.util.Locale;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.pb.PbProblem;

/**
 * One statement of the input that constrains solutions. Below, p is the subject package.
 *
 * @param subject a package; a name for EXCLUSIVE; 0 for the request
 * @param index which clause or item of its list
 */
public record Fact(Kind kind, int subject, int index) {
  /** What the fact says. */
  public enum Kind {
    /** Some match of the item is installed. */
    INSTALL,
    /** No match of the item is installed. */
    REMOVE,
    /** Some match is installed, and the name is offered at one version, no lower than before. */
    UPGRADE,
    /** p stays, or some version of it, or a match of each item that it provides. */
    KEEP,
    /** p implies some match of the clause. */
    DEPENDS,
    /** p excludes each other match of the item. */
    CONFLICTS,
    /** Every version of the name conflicts with all the others, so at most one is installed. */
    EXCLUSIVE,
    /** One of the problem's {@link Demand}s holds. */
    DEMAND;

    /** Whether it is a package's statement about others. */
    public boolean isRelation() {
      return this == DEPENDS || this == CONFLICTS;
    }

    /** Whether it is something that the user wants, and could give up. */
    public boolean isWish() {
      return !isRelation() && this != EXCLUSIVE;
    }

    public boolean hasPackage() {
      return isRelation() || this == KEEP;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Kind[] KINDS = Kind.values();
  private static final int INDEX_BITS = 28;

  /** The tag of the fact's constraints, which is never {@link PbProblem#UNTAGGED}. */
  @SuppressWarnings("EnumOrdinal") // tags are never stored
  static long tag(Kind kind, int subject, int index) {
    return ((long) (kind.ordinal() + 1) << (Integer.SIZE + INDEX_BITS - 1))
        | ((long) subject << INDEX_BITS)
        | index;
  }

  public static Fact ofTag(long tag) {
    return new Fact(
        KINDS[(int) (tag >>> (Integer.SIZE + INDEX_BITS - 1)) - 1],
        (int) (tag >>> INDEX_BITS) & Integer.MAX_VALUE,
        (int) tag & ((1 << INDEX_BITS) - 1));
  }

  /** The items that the fact speaks of; for KEEP, those that the package provides. */
  public List<Item> items(Problem problem) {
    return switch (kind) {
      case INSTALL -> List.of(problem.request().install().get(index));
      case REMOVE -> List.of(problem.request().remove().get(index));
      case UPGRADE -> List.of(problem.request().upgrade().get(index));
      case KEEP -> problem.universe().formula(subject, Property.PROVIDES).items();
      case DEPENDS -> problem.universe().formula(subject, Property.DEPENDS).clauses().get(index);
      case CONFLICTS ->
          problem.universe().formula(subject, Property.CONFLICTS).clauses().get(index);
      case EXCLUSIVE, DEMAND -> List.of();
    };
  }
}
