package org.lexcudf.explain.survey;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;

/**
 * The cores that were found for source packages, for use with others. Nothing depends on a source,
 * so its core holds for any other that has dependencies and conflicts with the same candidates. In
 * a cross build, hundreds of sources fail for one reason.
 */
final class SharedCores {
  /** Each is tried for every later source, so their number has a limit. */
  private static final int MAX_PER_KEY = 64;

  private record Known(int source, Core core) {}

  /** What a source's dependency or conflict says, whichever source states it. */
  private record Content(Fact.Kind kind, VersionSet targets, List<VersionSet> conditions) {}

  private final Problem problem;

  /** By what the source's own facts in the core say. A conflict is rarer, and so makes the key. */
  private final ListMultimap<Content, Known> known = ArrayListMultimap.create();

  SharedCores(Problem problem) {
    this.problem = problem;
  }

  /** Notes a core, unless it rests on more of the source than its relations. */
  void add(int source, Core core) {
    List<Fact> own = core.facts().stream().filter(fact -> isOf(fact, source)).toList();
    if (!own.isEmpty()
        && core.ranges().isEmpty()
        && own.stream().allMatch(fact -> fact.kind().isRelation())) {
      Fact key = Iterables.tryFind(own, fact -> fact.kind() == Fact.Kind.CONFLICTS).or(own.get(0));
      List<Known> alike = known.get(content(key));
      if (alike.size() < MAX_PER_KEY) {
        alike.add(new Known(source, core));
      }
    }
  }

  private static boolean isOf(Fact fact, int source) {
    return fact.kind().hasPackage() && fact.subject() == source;
  }

  private Content content(Fact fact) {
    return new Content(fact.kind(), VersionSet.of(fact, problem), Claim.conditions(fact, problem));
  }

  /** The shortest known core that holds for the source, with the source's own facts in it. */
  Optional<Core> find(int source) {
    Map<Content, Fact> own = new LinkedHashMap<>();
    for (Fact.Kind kind : List.of(Fact.Kind.DEPENDS, Fact.Kind.CONFLICTS)) {
      Property relation = kind == Fact.Kind.DEPENDS ? Property.DEPENDS : Property.CONFLICTS;
      int count = problem.universe().matches(source, relation).clauseCount();
      for (int index = 0; index < count; index++) {
        Fact fact = new Fact(kind, source, index);
        own.putIfAbsent(content(fact), fact);
      }
    }
    return own.keySet().stream()
        .flatMap(content -> known.get(content).stream())
        .flatMap(other -> transferred(other, own).stream())
        .min(Comparator.comparingInt(core -> core.facts().size()));
  }

  private Optional<Core> transferred(Known other, Map<Content, Fact> own) {
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : other.core().facts()) {
      Fact same = isOf(fact, other.source()) ? own.get(content(fact)) : fact;
      if (same == null) {
        return Optional.empty();
      }
      facts.add(same);
    }
    return Optional.of(new Core(facts, List.of(), other.core().minimal()));
  }
}
