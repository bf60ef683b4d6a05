package org.lexcudf.explain;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Item;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;

/**
 * What some facts of one kind say together, such as the same dependency in several versions of a
 * name. Each subject, or the request if there is none, needs one of the targets, or excludes all of
 * them but itself. An upgrade and a kept feature ask for more, and a preference what its formula
 * says.
 */
public record Claim(List<Fact> facts, VersionSet subjects, VersionSet targets, boolean excludes) {
  /**
   * Merges facts into claims.
   *
   * @param loosely whether to merge dependencies that differ in their bounds, which is still true,
   *     but may say too little for the argument
   */
  static List<Claim> merge(List<Fact> facts, Problem problem, boolean loosely) {
    ListMultimap<Object, Fact> groups =
        Multimaps.index(facts, fact -> likeness(fact, problem, loosely));
    return Multimaps.asMap(groups).values().stream().map(group -> of(group, problem)).toList();
  }

  static Object likeness(Fact fact, Problem problem, boolean loosely) {
    if (!fact.kind().isRelation()) {
      return fact;
    }
    List<Item> items = fact.items(problem);
    VersionSet matches = VersionSet.matching(problem.universe(), items);
    boolean boundsMatter =
        !(loosely && fact.kind() == Fact.Kind.DEPENDS)
            && !(matches.isEmpty() && VersionSet.offering(problem.universe(), items).isEmpty());
    Object bounds = !boundsMatter ? matches.isEmpty() : matches.isEmpty() ? items : matches;
    return List.of(
        fact.kind(),
        problem.universe().nameOf(fact.subject()),
        items.stream().map(Item::name).distinct().toList(),
        bounds,
        items.isEmpty() ? fact : "");
  }

  public static Claim of(List<Fact> facts, Problem problem) {
    Fact first = facts.get(0);
    Universe universe = problem.universe();
    return new Claim(
        List.copyOf(facts),
        VersionSet.of(
            universe,
            first.kind().hasPackage() ? Lists.transform(facts, Fact::subject) : List.of()),
        VersionSet.union(universe, Lists.transform(facts, fact -> targets(fact, problem))),
        switch (first.kind()) {
          case REMOVE, CONFLICTS, EXCLUSIVE -> true;
          case PREFER -> first.isAversion(problem);
          case DEMAND -> !problem.demands().get(first.index()).present();
          default -> false;
        });
  }

  private static VersionSet targets(Fact fact, Problem problem) {
    Universe universe = problem.universe();
    Keep keep = fact.kind() == Fact.Kind.KEEP ? universe.keep(fact.subject()) : Keep.NONE;
    if (fact.kind() == Fact.Kind.DEMAND) {
      return VersionSet.of(universe, problem.demands().get(fact.index()).packages());
    } else if (fact.kind() == Fact.Kind.EXCLUSIVE) {
      return VersionSet.of(universe, universe.versionsOf(fact.subject()));
    } else if (keep == Keep.VERSION || keep == Keep.PACKAGE) {
      return VersionSet.of(
          universe,
          keep == Keep.VERSION
              ? List.of(fact.subject())
              : universe.versionsOf(universe.nameOf(fact.subject())));
    }
    return VersionSet.matching(universe, fact.items(problem));
  }

  public Fact first() {
    return facts.get(0);
  }

  public Fact.Kind kind() {
    return first().kind();
  }
}
