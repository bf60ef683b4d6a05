package org.lexcudf.model.request;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/**
 * One statement of the input that constrains solutions. Below, p is the subject package.
 *
 * @param subject a package; a name for EXCLUSIVE; 0 for the request
 * @param index which clause or entry of its list
 */
public record Fact(Kind kind, int subject, int index) {
  /** What the fact says. */
  public enum Kind {
    /** Some candidate of the entry is installed. */
    INSTALL,
    /** No candidate of the entry is installed. */
    REMOVE,
    /** A candidate is installed, and the name is offered at one version, no lower than before. */
    UPGRADE,
    /** One of the problem's {@link Preference}s is met, to some degree. */
    PREFER,
    /** p stays, or some version of it, or a provider of each of its features. */
    KEEP,
    /** If p is installed and the clause's conditions hold, so is some candidate of the clause. */
    DEPENDS,
    /** If the clause's conditions hold, p excludes each candidate but itself. */
    CONFLICTS,
    /** Every version of the name conflicts with all the others, so at most one is installed. */
    EXCLUSIVE,
    /** One of the problem's {@link Demand}s holds. */
    DEMAND;

    /** Whether it is a package's statement about others. */
    public boolean isRelation() {
      return this == DEPENDS || this == CONFLICTS;
    }

    /** Whether it is an entry of the request. */
    public boolean isEntry() {
      return this == INSTALL || this == REMOVE || this == UPGRADE;
    }

    /** Whether it is something that the user wants, as against a statement of a package. */
    public boolean isWish() {
      return !isRelation() && this != EXCLUSIVE;
    }

    /** Whether somebody wrote it as a requirement, which {@link Fact#origin} then gives. */
    public boolean hasOrigin() {
      return isRelation() || isEntry();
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
    return switch (kind) {
      case INSTALL -> request.install();
      case REMOVE -> request.remove();
      case UPGRADE -> request.upgrade();
      default -> List.of();
    };
  }

  /** The request's entry, for a fact that is one. */
  public Requirement requirement(Problem problem) {
    return entries(kind, problem.request()).get(index);
  }

  /** Whether it is what a question supposes, which the user did not ask for and cannot give up. */
  public boolean isHypothetical(Problem problem) {
    return kind == Kind.DEMAND || (kind.isEntry() && requirement(problem).isHypothetical());
  }

  public Preference preference(Problem problem) {
    return problem.preferences().get(index);
  }

  /** Whether the fact rules its candidates out, and does not ask for one of them. */
  public boolean excludes(Problem problem) {
    return switch (kind) {
      case REMOVE, CONFLICTS, EXCLUSIVE -> true;
      case INSTALL, UPGRADE, KEEP, DEPENDS -> false;
      case PREFER -> isAversion(problem);
      case DEMAND -> !problem.demands().get(index).present();
    };
  }

  /** Whether it is a preference that only names what it does not want. */
  private boolean isAversion(Problem problem) {
    return kind == Kind.PREFER && preference(problem).formula().items(true).isEmpty();
  }

  /** The package's clause, for a fact that is a relation. */
  public Clause clause() {
    return new Clause(subject, kind == Kind.DEPENDS ? Property.DEPENDS : Property.CONFLICTS, index);
  }

  /** Where it comes from, for a relation or an entry of the request. */
  public Origin origin(Problem problem) {
    return kind.isRelation() ? clause().origin(problem.universe()) : requirement(problem).origin();
  }

  /** The packages that the fact asks for or excludes. */
  public Candidates candidates(Problem problem) {
    Universe universe = problem.universe();
    return switch (kind) {
      case INSTALL, REMOVE, UPGRADE -> requirement(problem).candidates();
      case DEPENDS, CONFLICTS -> clause().candidates(universe);
      case PREFER -> preference(problem).candidates(universe, !isAversion(problem));
      case DEMAND -> exactly(problem.demands().get(index).packages(), universe);
      case EXCLUSIVE -> exactly(universe.versionsOf(subject), universe);
      case KEEP -> kept(universe);
    };
  }

  private Candidates kept(Universe universe) {
    return switch (universe.keep(subject).extent()) {
      case NONE, VERSION -> exactly(List.of(subject), universe);
      case PACKAGE -> exactly(universe.versionsOf(universe.nameOf(subject)), universe);
      case FEATURE ->
          Candidates.of(
              universe.offers(),
              universe.matches(subject, Property.PROVIDES).allPackages().stream().toArray());
    };
  }

  private static Candidates exactly(List<Integer> packages, Universe universe) {
    return Candidates.of(universe.offers(), Ints.toArray(packages));
  }
}
