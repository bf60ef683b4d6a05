package org.lexcudf.explain;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;

/**
 * The cores that were found for source packages, for use with others. Nothing depends on a source,
 * so its core holds for any other that has dependencies with the same candidates. In a cross build,
 * hundreds of sources fail for one reason.
 */
final class SharedCores {
  private record Known(int source, Core core) {}

  private final Problem problem;

  /** By the candidates of the source's first dependency in the core. */
  private final ListMultimap<VersionSet, Known> known = ArrayListMultimap.create();

  SharedCores(Problem problem) {
    this.problem = problem;
  }

  /** Notes a core, unless it rests on more of the source than its dependencies. */
  void add(int source, Core core) {
    List<Fact> own = core.facts().stream().filter(fact -> isOf(fact, source)).toList();
    if (!own.isEmpty()
        && core.ranges().isEmpty()
        && own.stream().allMatch(fact -> fact.kind() == Fact.Kind.DEPENDS)) {
      known.put(targets(own.get(0)), new Known(source, core));
    }
  }

  private static boolean isOf(Fact fact, int source) {
    return fact.kind().hasPackage() && fact.subject() == source;
  }

  private VersionSet targets(Fact dependency) {
    return VersionSet.of(problem.universe(), dependency.candidates(problem));
  }

  /** The shortest known core that holds for the source, with the source's own facts in it. */
  Optional<Core> find(int source) {
    Map<VersionSet, Fact> dependencies = new LinkedHashMap<>();
    int count = problem.universe().matches(source, Property.DEPENDS).clauseCount();
    for (int index = 0; index < count; index++) {
      Fact fact = new Fact(Fact.Kind.DEPENDS, source, index);
      dependencies.putIfAbsent(targets(fact), fact);
    }
    return dependencies.keySet().stream()
        .flatMap(targets -> known.get(targets).stream())
        .flatMap(other -> transferred(other, dependencies).stream())
        .min(Comparator.comparingInt(core -> core.facts().size()));
  }

  private Optional<Core> transferred(Known other, Map<VersionSet, Fact> dependencies) {
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : other.core().facts()) {
      Fact same = isOf(fact, other.source()) ? dependencies.get(targets(fact)) : fact;
      if (same == null) {
        return Optional.empty();
      }
      facts.add(same);
    }
    return Optional.of(new Core(facts, List.of(), other.core().minimal()));
  }
}
