package org.lexcudf.explain;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;

/**
 * What some facts of one kind say together, such as the same dependency in several versions of a
 * name. Each subject, or the request if there is none, needs one of the targets, or excludes all of
 * them but itself. An upgrade and a kept feature ask for more, and a preference what its formula
 * says.
 *
 * @param condition the package without which the claim does not bind, or {@link
 *     Universe#NO_PACKAGE}
 */
public record Claim(
    List<Fact> facts, VersionSet subjects, VersionSet targets, boolean excludes, int condition) {
  /**
   * Merges facts into claims.
   *
   * @param loosely whether to merge dependencies that differ in their bounds, which is still true,
   *     but may say too little for the argument
   */
  static List<Claim> merge(List<Fact> facts, Problem problem, boolean loosely) {
    ListMultimap<Object, Fact> groups =
        Multimaps.index(facts, fact -> mergeKey(fact, problem, loosely));
    return Multimaps.asMap(groups).values().stream().map(group -> of(group, problem)).toList();
  }

  /** A key that is equal for the facts that can be one claim. */
  static Object mergeKey(Fact fact, Problem problem, boolean loosely) {
    if (!fact.kind().isRelation()) {
      return fact;
    }
    Origin origin = fact.origin(problem);
    VersionSet matches = VersionSet.of(problem.universe(), fact.candidates(problem));
    if (matches.isEmpty() && origin.names().isEmpty()) {
      return fact; // Each such package has a reason of its own to be ruled out.
    }
    return List.of(
        fact.kind(),
        problem.universe().nameOf(fact.subject()),
        origin.getClass(),
        origin.names(),
        condition(fact, problem),
        bounds(origin, matches, loosely && fact.kind() == Fact.Kind.DEPENDS));
  }

  /** Bounds do not matter where nothing offers the names at all, nor in a loose merge. */
  private static Object bounds(Origin origin, VersionSet matches, boolean loosely) {
    if (matches.isEmpty()) {
      return loosely || origin.nearMisses().isEmpty() ? "" : origin.text();
    }
    return loosely ? true : matches;
  }

  private static int condition(Fact fact, Problem problem) {
    return fact.kind() == Fact.Kind.DEPENDS
        ? fact.clause().condition(problem.universe())
        : Universe.NO_PACKAGE;
  }

  public static Claim of(List<Fact> facts, Problem problem) {
    Fact first = facts.get(0);
    Universe universe = problem.universe();
    return new Claim(
        List.copyOf(facts),
        VersionSet.of(
            universe,
            first.kind().hasPackage() ? Lists.transform(facts, Fact::subject) : List.of()),
        VersionSet.union(
            universe,
            Lists.transform(facts, fact -> VersionSet.of(universe, fact.candidates(problem)))),
        first.excludes(problem),
        condition(first, problem));
  }

  public Fact first() {
    return facts.get(0);
  }

  public Fact.Kind kind() {
    return first().kind();
  }
}
