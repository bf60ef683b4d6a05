package org.lexcudf.explain.core;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;

/**
 * Finds a minimal core that reads well. It looks no further from the request than it must, and
 * first drops whole topics (one name's statements about another), so that many versions tend to be
 * ruled out by one argument.
 */
public final class CoreFinder {
  /**
   * One name's statements of one kind about another. That other name may have no id, so its hash
   * stands for it.
   */
  private record Topic(Fact.Kind kind, int subject, int object) {}

  private record Traced(int size, PbProblem pb) {}

  /** What projecting and guarding one package costs, in propagations. */
  private static final int WORK_PER_PACKAGE = 100;

  private final Problem problem;
  private final StopSignal stop;

  /** It is counted in propagations, so that the same core comes out on every run. */
  private long workLeft;

  /** The depth of the slice that had the last core, from which the next search starts. */
  private int depth = 1;

  private final Map<Integer, Traced> slices = new HashMap<>();

  public CoreFinder(Problem problem, long work, StopSignal stop) {
    this.problem = problem;
    this.workLeft = work;
    this.stop = stop;
  }

  /**
   * The problem must have no solution. When the work is used up, the core is not minimal, or if it
   * does not even suffice to reach the contradiction, empty.
   */
  public Core find() {
    return nearest(fact -> true);
  }

  /** A core among the facts that bind. It is empty if those can all hold, or the work runs out. */
  public Core findAmong(Predicate<Fact> binding) {
    Engine.Outcome outcome = outcome(depth, binding);
    if (outcome == Engine.Outcome.SATISFIED) {
      // Most often there is none, and one look at the whole slice is the quickest way to see that.
      outcome = outcome(Integer.MAX_VALUE, binding);
    }
    return outcome == Engine.Outcome.REFUTED ? nearest(binding) : Core.UNKNOWN;
  }

  /** The size of the slice that had the last core. */
  int sliceSize() {
    return requireNonNull(slices.get(depth)).size();
  }

  /** Sets the work that later searches may take, and starts them near the request again. */
  void restart(long work) {
    workLeft = work;
    depth = 1;
  }

  private Core nearest(Predicate<Fact> binding) {
    for (int previousSize = -1; ; depth += 1 + depth / 3) {
      Engine.Outcome outcome = outcome(depth, binding);
      if (outcome != Engine.Outcome.SATISFIED) {
        return outcome == Engine.Outcome.REFUTED
            ? minimise(requireNonNull(slices.get(depth)).pb(), binding)
            : Core.UNKNOWN;
      }
      int size = requireNonNull(slices.remove(depth)).size();
      if (size == previousSize) {
        throw new IllegalStateException("the problem to explain has a solution");
      }
      previousSize = size;
    }
  }

  private Engine.Outcome outcome(int steps, Predicate<Fact> binding) {
    Traced traced = slices.get(steps);
    if (traced == null) {
      Slice slice = Slicer.near(problem, steps, stop);
      if ((long) WORK_PER_PACKAGE * slice.size() > workLeft) {
        return Engine.Outcome.OUT_OF_BUDGET;
      }
      traced = new Traced(slice.size(), Projection.traced(slice, stop));
      slices.put(steps, traced);
    }
    PbProblem pb = new GuardedFacts(traced.pb(), fact -> false, binding, stop).pb;
    return limited(pb).solve(new int[0], Engine.NO_LIMIT);
  }

  private Core minimise(PbProblem pb, Predicate<Fact> binding) {
    GuardedFacts all = new GuardedFacts(pb, binding, fact -> false, stop);
    List<Fact> facts = new ArrayList<>(all.guards.keySet());
    // With the request last, propagation runs outwards from it, and finds the shortest chains.
    facts.sort(Comparator.comparing(fact -> fact.kind().isWish()));
    List<Fact> first = refute(limited(all.pb), all, facts);
    if (first.isEmpty()) {
      return Core.UNKNOWN;
    }

    // That a name has one version at a time takes no line to say, so those facts are shrunk last.
    List<Fact> singleVersions =
        facts.stream().filter(fact -> fact.kind() == Fact.Kind.EXCLUSIVE).toList();
    List<List<Fact>> topics = new ArrayList<>(wholeTopics(first, facts).values());
    Collections.reverse(topics);
    Set<Fact> candidates =
        ImmutableSet.copyOf(Iterables.concat(Iterables.concat(topics), singleVersions));
    GuardedFacts few = new GuardedFacts(pb, candidates::contains, fact -> false, stop);
    topics = shrink(few, topics, singleVersions);
    topics.sort(Comparator.comparingInt(List::size));
    Ranges ranges =
        new Ranges(problem, name -> candidates.contains(new Fact(Fact.Kind.EXCLUSIVE, name, 0)));
    List<List<Fact>> statements = shrink(few, ranges.group(flatten(topics)), singleVersions);
    Set<Fact> core = new HashSet<>(shrinkEnds(few, statements, singleVersions));

    boolean minimal = workLeft > 0;
    if (!minimal && core.size() >= first.size()) {
      return new Core(first, List.of(), false);
    }
    return new Core(
        all.guards.keySet().stream().filter(core::contains).toList(),
        statements.stream()
            .filter(ends -> ends.size() > 1 && !Collections.disjoint(core, ends))
            .toList(),
        minimal);
  }

  /**
   * The statements are all needed, but one end of a range may not be, nor may the fact that a name
   * has one version at a time.
   */
  private List<Fact> shrinkEnds(
      GuardedFacts guarded, List<List<Fact>> statements, List<Fact> singleVersions) {
    List<Fact> needed = flatten(statements.stream().filter(ends -> ends.size() == 1).toList());
    List<Fact> doubtful = flatten(statements.stream().filter(ends -> ends.size() > 1).toList());
    doubtful.addAll(singleVersions);
    needed.addAll(flatten(shrink(guarded, Lists.transform(doubtful, List::of), needed)));
    return needed;
  }

  private static List<Fact> flatten(List<List<Fact>> groups) {
    return Lists.newArrayList(Iterables.concat(groups));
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
    for (Fact fact : Iterables.filter(core, each -> each.kind() != Fact.Kind.EXCLUSIVE)) {
      Topic topic = topicOf(fact);
      topics.put(topic, new ArrayList<>());
      if (fact.kind().isRelation()) {
        names.set(topic.subject());
      }
    }
    for (Fact fact : all) {
      stop.check();
      if (!fact.kind().isRelation() || names.get(problem.universe().nameOf(fact.subject()))) {
        List<Fact> sameTopic = topics.get(topicOf(fact));
        if (sameTopic != null) {
          sameTopic.add(fact);
        }
      }
    }
    return topics;
  }

  private Topic topicOf(Fact fact) {
    if (!fact.kind().isRelation()) {
      return Ranges.mayBeAnEnd(fact, problem)
          ? new Topic(fact.kind(), Universe.NO_NAME, fact.origin(problem).names().hashCode())
          : new Topic(fact.kind(), fact.subject(), fact.index());
    }
    Origin origin = fact.origin(problem);
    String about = Iterables.getFirst(origin.names(), origin.getClass().getName());
    return new Topic(
        fact.kind(), problem.universe().nameOf(fact.subject()), Objects.hashCode(about));
  }

  /**
   * Tries to do without each group in turn, and drops all that a refutation leaves out. The given
   * facts hold throughout.
   */
  private List<List<Fact>> shrink(GuardedFacts guarded, List<List<Fact>> groups, List<Fact> given) {
    Engine engine = limited(guarded.pb);
    given.forEach(fact -> engine.addClause(guarded.guard(fact)));
    Deque<List<Fact>> open = new ArrayDeque<>(groups);
    tryOnly(open, guarded, engine);
    if ((long) open.size() * open.stream().mapToInt(List::size).sum() > workLeft) {
      workLeft = 0; // Each group would take a solve over all the others.
      return new ArrayList<>(open);
    }
    List<List<Fact>> needed = new ArrayList<>();
    while (!open.isEmpty() && !engine.isOutOfWork()) {
      List<Fact> group = open.removeFirst();
      Engine.Outcome outcome = tryOnly(open, guarded, engine);
      if (outcome == Engine.Outcome.OUT_OF_BUDGET) {
        open.addFirst(group);
      } else if (outcome == Engine.Outcome.SATISFIED) {
        needed.add(group);
        group.forEach(fact -> engine.addClause(guarded.guard(fact)));
      }
    }
    workLeft = open.isEmpty() ? Math.max(1, workLeft - engine.propagations()) : 0;
    needed.addAll(open);
    return needed;
  }

  /** Solves with just these groups. If they are refuted, it removes those that had no part. */
  private static Engine.Outcome tryOnly(
      Deque<List<Fact>> groups, GuardedFacts guarded, Engine engine) {
    IntList guards = new IntList();
    groups
        .descendingIterator()
        .forEachRemaining(group -> group.forEach(fact -> guards.add(guarded.guard(fact))));
    Engine.Outcome outcome = engine.solve(guards.toArray(), Engine.NO_LIMIT);
    if (outcome == Engine.Outcome.REFUTED) {
      BitSet core = coreOf(engine);
      groups.removeIf(group -> group.stream().noneMatch(fact -> core.get(guarded.guard(fact))));
    }
    return outcome;
  }
}
