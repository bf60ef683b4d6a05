package org.lexcudf.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
    /** One of the problem's {@link Preference}s is met, to some degree. */
    PREFER,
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

  /** The request's entries, in its order. */
  public static List<Fact> of(Request request) {
    List<Fact> facts = new ArrayList<>();
    for (Kind kind : List.of(Kind.INSTALL, Kind.REMOVE, Kind.UPGRADE)) {
      for (int index = 0; index < entries(kind, request).size(); index++) {
        facts.add(new Fact(kind, 0, index));
      }
    }
    return facts;
  }

  private static List<Requirement> entries(Kind kind, Request request) {
    return kind == Kind.INSTALL
        ? request.install()
        : kind == Kind.REMOVE ? request.remove() : request.upgrade();
  }

  /** For a fact of the request. */
  public Requirement requirement(Problem problem) {
    return entries(kind, problem.request()).get(index);
  }

  public Preference preference(Problem problem) {
    return problem.preferences().get(index);
  }

  /** Whether it is a preference that only names what it does not want. */
  public boolean isAversion(Problem problem) {
    return kind == Kind.PREFER && preference(problem).formula().items(true).isEmpty();
  }

  /** For a relation. */
  public Clause clause() {
    return new Clause(subject, kind == Kind.DEPENDS ? Property.DEPENDS : Property.CONFLICTS, index);
  }

  /** The items that the fact speaks of; for KEEP, those that the package provides. */
  public List<Item> items(Problem problem) {
    return switch (kind) {
      case INSTALL, REMOVE, UPGRADE -> requirement(problem).alternatives();
      case KEEP -> problem.universe().formula(subject, Property.PROVIDES).items();
      case DEPENDS, CONFLICTS -> clause().items(problem.universe());
      case DEMAND -> {
        Requirement asked = problem.demands().get(index).asked();
        yield asked == null ? List.of() : asked.alternatives();
      }
      case PREFER -> preference(problem).items(!isAversion(problem));
      case EXCLUSIVE -> List.of();
    };
  }
}
