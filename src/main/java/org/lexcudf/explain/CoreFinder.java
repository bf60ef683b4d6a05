package org.lexcudf.explain;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Problem;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;

/**
 * Finds a minimal core that reads well. It looks no further from the request than it must, and
 * first drops whole topics (one name's statements about another), so that many versions tend to be
 * ruled out by one argument.
 */
final class CoreFinder {
  /**
   * One name's statements of one kind about another. That other name may have no id, so its hash
   * stands for it.
   */
  private record Topic(Fact.Kind kind, int subject, int object) {}

  /** What projecting and guarding one package costs, in propagations. */
  private static final int WORK_PER_PACKAGE = 100;

  private final Problem problem;
  private final StopSignal stop;

  /** It is counted in propagations, so that the same core comes out on every run. */
  private long workLeft;

  private CoreFinder(Problem problem, long work, StopSignal stop) {
    this.problem = problem;
    this.workLeft = work;
    this.stop = stop;
  }

  /**
   * The problem must have no solution. When the work is used up, the core is not minimal, or if it
   * does not even suffice to reach the contradiction, empty.
   */
  static Core find(Problem problem, long work, StopSignal stop) {
    return new CoreFinder(problem, work, stop).find();
  }

  private Core find() {
    PbProblem pb = nearestContradiction();
    if (pb == null) {
      return Core.UNKNOWN;
    }
    GuardedFacts all = new GuardedFacts(pb, fact -> true, false, stop);
    List<Fact> facts = new ArrayList<>(all.guards.keySet());
    // With the request last, propagation runs outwards from it, and finds the shortest chains.
    facts.sort(Comparator.comparing(fact -> fact.kind().isWish()));
    List<Fact> first = refute(limited(all.pb), all, facts);
    if (first.isEmpty()) {
      return Core.UNKNOWN;
    }

    Map<Topic, List<Fact>> topics = wholeTopics(first, facts);
    Set<Fact> candidates =
        topics.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    GuardedFacts few = new GuardedFacts(pb, candidates::contains, false, stop);
    List<List<Fact>> groups = new ArrayList<>(topics.values());
    Collections.reverse(groups);
    groups = shrink(few, groups);
    groups.sort(Comparator.comparingInt(List::size));
    List<List<Fact>> single =
        shrink(few, groups.stream().flatMap(List::stream).map(List::of).toList());
    Set<Fact> core = single.stream().flatMap(List::stream).collect(Collectors.toSet());
    boolean minimal = workLeft > 0;
    return new Core(
        minimal || core.size() < first.size()
            ? all.guards.keySet().stream().filter(core::contains).toList()
            : first,
        minimal);
  }

  private @Nullable PbProblem nearestContradiction() {
    int previousSize = -1;
    for (int depth = 1; ; depth += 1 + depth / 3) {
      Slice slice = Slicer.near(problem, depth, stop);
      if ((long) WORK_PER_PACKAGE * slice.size() > workLeft) {
        return null;
      }
      PbProblem pb = Projection.traced(slice, stop);
      Engine.Outcome outcome = limited(pb).solve(new int[0], Engine.NO_LIMIT);
      if (outcome != Engine.Outcome.SATISFIED) {
        return outcome == Engine.Outcome.REFUTED ? pb : null;
      } else if (slice.size() == previousSize) {
        throw new IllegalStateException("the problem to explain has a solution");
      }
      previousSize = slice.size();
    }
  }

  private Engine limited(PbProblem pb) {
    Engine engine = Engine.of(pb, stop);
    engine.limitWork(workLeft);
    return engine;
  }

  /** Those of the facts that a refutation uses, or none if the work runs out. */
  private static List<Fact> refute(Engine engine, GuardedFacts guarded, List<Fact> facts) {
    if (engine.solve(facts.stream().mapToInt(guarded::guard).toArray(), Engine.NO_LIMIT)
        != Engine.Outcome.REFUTED) {
      return List.of();
    }
    BitSet core = coreOf(engine);
    return facts.stream().filter(fact -> core.get(guarded.guard(fact))).toList();
  }

  private static BitSet coreOf(Engine engine) {
    BitSet core = new BitSet();
    Arrays.stream(engine.core()).forEach(core::set);
    return core;
  }

  /** All facts of each topic that the core touches. */
  private Map<Topic, List<Fact>> wholeTopics(List<Fact> core, List<Fact> all) {
    Map<Topic, List<Fact>> topics = new LinkedHashMap<>();
    BitSet names = new BitSet();
    for (Fact fact : core) {
      Topic topic = topicOf(fact);
      topics.put(topic, new ArrayList<>());
      names.set(topic.subject());
    }
    for (Fact fact : all) {
      stop.check();
      if (!fact.kind().isRelation() || names.get(problem.universe().nameOf(fact.subject()))) {
        topics.getOrDefault(topicOf(fact), new ArrayList<>()).add(fact);
      }
    }
    return topics;
  }

  private Topic topicOf(Fact fact) {
    if (!fact.kind().isRelation()) {
      return new Topic(fact.kind(), fact.subject(), fact.index());
    }
    Origin origin = fact.origin(problem);
    String about = Iterables.getFirst(origin.names(), origin.getClass().getName());
    return new Topic(
        fact.kind(), problem.universe().nameOf(fact.subject()), Objects.hashCode(about));
  }

  /** Tries to do without each group in turn, and drops all that a refutation leaves out. */
  private List<List<Fact>> shrink(GuardedFacts guarded, List<List<Fact>> groups) {
    if ((long) groups.size() * groups.stream().mapToInt(List::size).sum() > workLeft) {
      workLeft = 0; // Each group would take a solve over all the others.
      return new ArrayList<>(groups);
    }
    Engine engine = limited(guarded.pb);
    List<List<Fact>> needed = new ArrayList<>();
    Deque<List<Fact>> open = new ArrayDeque<>(groups);
    while (!open.isEmpty() && !engine.isOutOfWork()) {
      List<Fact> group = open.removeFirst();
      IntList others = new IntList();
      open.descendingIterator()
          .forEachRemaining(other -> other.forEach(fact -> others.add(guarded.guard(fact))));
      Engine.Outcome outcome = engine.solve(others.toArray(), Engine.NO_LIMIT);
      if (outcome == Engine.Outcome.OUT_OF_BUDGET) {
        open.addFirst(group);
      } else if (outcome == Engine.Outcome.SATISFIED) {
        needed.add(group);
        group.forEach(fact -> engine.addClause(guarded.guard(fact)));
      } else {
        BitSet core = coreOf(engine);
        open.removeIf(other -> other.stream().noneMatch(fact -> core.get(guarded.guard(fact))));
      }
    }
    workLeft = open.isEmpty() ? Math.max(1, workLeft - engine.propagations()) : 0;
    needed.addAll(open);
    return needed;
  }
}
