package org.lexcudf.explain.argument;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lexcudf.explain.core.Statement;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/**
 * What some statements of one kind say together, such as the same dependency in several versions of
 * a name. Each subject, or the request if there is none, needs one of the targets, or excludes all
 * of them but itself. An upgrade and a kept feature ask for more, and a preference what its formula
 * says.
 *
 * @param conditions it binds only if one package of each is installed
 */
public record Claim(
    List<Statement> statements,
    VersionSet subjects,
    VersionSet targets,
    boolean excludes,
    List<VersionSet> conditions) {
  /**
   * A statement's near misses are all the packages that offer its names, so further statements add
   * little.
   */
  private static final int STATEMENTS_FOR_NEAR_MISSES = 8;

  /**
   * A key that is equal for statements that say the same, and for dependencies that differ only in
   * their bounds. One claim for those is still true, but may say too little for an argument.
   */
  public static Object looseKey(Statement statement, Problem problem) {
    Fact fact = statement.first();
    if (!fact.kind().isRelation()) {
      return fact;
    }
    Origin origin = fact.origin(problem);
    VersionSet targets = statement.targets();
    if (targets.isEmpty() && origin.names().isEmpty()) {
      return fact; // Each such package has a reason of its own to be ruled out.
    }
    return List.of(
        fact.kind(),
        problem.universe().nameOf(fact.subject()),
        origin.getClass(),
        origin.names(),
        conditions(fact, problem),
        origin.verb(),
        fact.kind() == Fact.Kind.DEPENDS ? targets.isEmpty() : targets);
  }

  public static List<VersionSet> conditions(Fact fact, Problem problem) {
    Universe universe = problem.universe();
    return fact.kind().isRelation()
        ? fact.clause().conditions(universe).stream()
            .map(each -> VersionSet.of(universe, each))
            .toList()
        : List.of();
  }

  public static Claim of(Fact fact, Problem problem) {
    return of(List.of(Statement.of(List.of(fact), problem)), problem);
  }

  static Claim of(List<Statement> statements, Problem problem) {
    Fact first = statements.get(0).first();
    Universe universe = problem.universe();
    List<Integer> subjects = Lists.transform(statements, statement -> statement.first().subject());
    return new Claim(
        List.copyOf(statements),
        VersionSet.of(universe, first.kind().hasPackage() ? subjects : List.of()),
        VersionSet.union(universe, Lists.transform(statements, Statement::targets)),
        first.excludes(problem),
        conditions(first, problem));
  }

  /** One claim for several with the same {@link #looseKey}. */
  public static Claim merged(List<Claim> claims, Problem problem) {
    return of(claims.stream().flatMap(claim -> claim.statements.stream()).toList(), problem);
  }

  /** The targets of those claims that ask for packages. */
  public static List<VersionSet> needs(List<Claim> claims) {
    return claims.stream().filter(claim -> !claim.excludes).map(Claim::targets).distinct().toList();
  }

  public List<Fact> facts() {
    return statements.stream().flatMap(statement -> statement.facts().stream()).toList();
  }

  public Fact first() {
    return statements.get(0).first();
  }

  public Fact.Kind kind() {
    return first().kind();
  }

  /** Whether it asks for packages, and none matches. */
  public boolean isUnmatched() {
    return !excludes && targets.isEmpty() && kind() != Fact.Kind.PREFER;
  }

  /** If it is unmatched: the packages that offer what it asks for, and why they do not meet it. */
  public List<NearMiss> nearMisses(Problem problem) {
    if (!isUnmatched() || !kind().hasOrigin()) {
      return List.of();
    }
    Map<List<String>, List<Origin>> byText = new LinkedHashMap<>();
    for (Statement statement : Iterables.limit(statements, STATEMENTS_FOR_NEAR_MISSES)) {
      List<Origin> origins = statement.origins(problem);
      byText.putIfAbsent(origins.stream().map(Origin::text).toList(), origins);
    }
    return byText.values().stream().flatMap(Claim::missesOfAll).distinct().toList();
  }

  /** A hidden package would meet a range only if it would meet both of its ends. */
  private static Stream<NearMiss> missesOfAll(List<Origin> ends) {
    List<NearMiss> misses = ends.stream().flatMap(end -> end.nearMisses().stream()).toList();
    Multiset<NearMiss> counts = HashMultiset.create(misses);
    return misses.stream()
        .filter(
            miss ->
                (miss.mismatch() != Mismatch.PIN && miss.mismatch() != Mismatch.DISPLACED)
                    || counts.count(miss) >= ends.size());
  }

  /** For a claim that excludes: the targets that cannot be installed beside any of its subjects. */
  VersionSet excluded() {
    return targets.without(subjects);
  }

  /** For an upgrade with targets: all versions of the name that it is about. */
  VersionSet upgradedVersions(Problem problem) {
    return VersionSet.ofName(problem.universe(), first().candidates(problem).firstName());
  }

  /**
   * For an upgrade with targets: the versions that it rules out, by its bound or as lower than an
   * installed one.
   */
  VersionSet ruledOutByUpgrade(Problem problem) {
    Universe universe = problem.universe();
    int name = first().candidates(problem).firstName();
    List<Integer> lower =
        universe.versionsOf(name).subList(0, Math.max(0, universe.indexOfHighestInstalled(name)));
    return upgradedVersions(problem).without(targets.without(VersionSet.of(universe, lower)));
  }
}
