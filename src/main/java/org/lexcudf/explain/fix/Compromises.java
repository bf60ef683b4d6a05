package org.lexcudf.explain.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.engine.Engine;
import org.lexcudf.explain.core.GuardedFacts;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.Task;

/**
 * A problem in which wishes may give way. It proposes the cheapest sets of concessions, one after
 * another, and none that only adds to an earlier one. A proposal still has to be confirmed, since
 * the policy may read the changed request differently.
 *
 * <p>A wish that other versions could serve gets a demand for some version of the name beside it. A
 * model that meets only the demand has changed the version; one that meets neither has given up.
 */
final class Compromises {
  // What a concession costs. Giving up a wish that has a demand costs its other version as well.
  private static final int OTHER_VERSION = 1;
  private static final int LIFT = 8;
  private static final int DROP = 64;
  private static final int DANGER = 512;

  private static final int CONFLICTS_TO_FIT_IN = 200;

  private final Task task;
  private final Document document;
  private final Problem problem;
  private final Map<Fact, List<Integer>> otherVersions = new HashMap<>();
  private final BiMap<Fact, Fact> demands = HashBiMap.create();
  private final Slice slice;
  private final PbProblem pb;

  /** The versions that are installed or asked for anyway. To ask for one is to drop the entry. */
  private final BitSet givenAnyway;

  /** A proposal has to meet one of some facts, or else give up one of some demands. */
  private record Restriction(List<Fact> facts, List<Fact> unlessGivenUp) {}

  private final List<Restriction> restrictions = new ArrayList<>();

  Compromises(Task task) {
    this.task = task;
    this.document = task.document();
    this.problem = task.problem();
    Universe universe = problem.universe();
    OtherVersions others = new OtherVersions(document);
    List<Demand> added = new ArrayList<>();
    List<Fact> wishes = Fact.of(problem.request());
    universe.kept().forEach(pkg -> wishes.add(new Fact(Fact.Kind.KEEP, pkg, 0)));
    for (Fact wish : wishes) {
      List<Integer> versions = isChangeable(wish) ? others.of(wish) : List.of();
      if (!versions.isEmpty()) {
        otherVersions.put(wish, versions);
        demands.put(wish, new Fact(Fact.Kind.DEMAND, 0, problem.demands().size() + added.size()));
        List<Integer> own = Ints.asList(wish.candidates(problem).packages());
        added.add(new Demand(Joined.lists(versions, own), true));
      }
    }
    Problem widened =
        added.isEmpty() ? problem : document.with(document.request().demanding(added)).problem();
    this.slice = Slicer.near(widened, Integer.MAX_VALUE, task.stop());
    this.pb = Projection.traced(slice, task.stop());
    this.givenAnyway = universe.installed().toBitSet();
    problem.request().install().stream()
        .map(entry -> entry.candidates().packages())
        .filter(candidates -> candidates.length == 1)
        .forEach(candidates -> givenAnyway.set(candidates[0]));
    if (problem.request().optional().isEmpty()) {
      restrictions.add(new Restriction(wholeRequest(), List.of()));
    }
  }

  boolean hasOtherVersions(Fact wish) {
    return otherVersions.containsKey(wish);
  }

  /** A search in which only some wishes give way. */
  final class Round {
    private final GuardedFacts guarded;
    private final WeightedSum cost;

    /**
     * Starts a round under the restrictions of the earlier ones.
     *
     * @param yielding the wishes that may give way
     * @param expendable those of them that may be given up although they have other versions
     */
    Round(Predicate<Fact> yielding, Predicate<Fact> expendable) {
      guarded =
          new GuardedFacts(
              pb, fact -> isSoft(fact, yielding, expendable), fact -> true, task.stop());
      WeightedSum.Builder sum = new WeightedSum.Builder();
      guarded.guards.forEach(
          (fact, guard) -> sum.add(Lit.not(guard), BigInteger.valueOf(cost(fact))));
      cost = sum.build();
      restrictions.forEach(this::impose);
    }

    /** A restriction needs no clause if one of its facts always holds in this round. */
    private void impose(Restriction restriction) {
      if (!restriction.facts().isEmpty()
          && guarded.guards.keySet().containsAll(restriction.facts())) {
        IntStream met = restriction.facts().stream().mapToInt(guarded::guard);
        IntStream givenUp =
            restriction.unlessGivenUp().stream()
                .filter(guarded.guards::containsKey)
                .mapToInt(demand -> Lit.not(guarded.guard(demand)));
        guarded.pb.addClause(IntStream.concat(met, givenUp).toArray());
      }
    }

    /**
     * The wishes and demands that the next proposal does without.
     *
     * @throws Stopped if the effort is used up
     */
    Optional<List<Fact>> next() {
      return guarded.guards.isEmpty()
          ? Optional.empty()
          : Optimizer.minimum(guarded.pb, cost, FixEffort.bounded(task))
              .map(guarded::unmet)
              .filter(unmet -> !unmet.isEmpty());
    }

    /** The same without the search for the cheapest: it keeps what fits in easily. */
    List<Fact> roughly() {
      Engine engine = Engine.of(guarded.pb, task.stop());
      engine.limitWork(FixEffort.work(task));
      List<Fact> unmet = new ArrayList<>();
      keepSome(List.copyOf(guarded.guards.keySet()), engine, unmet);
      return unmet;
    }

    private void keepSome(List<Fact> wishes, Engine engine, List<Fact> unmet) {
      int[] guards = wishes.stream().mapToInt(guarded::guard).toArray();
      if (!engine.isOutOfWork()
          && engine.solve(guards, CONFLICTS_TO_FIT_IN) == Engine.Outcome.SATISFIED) {
        Arrays.stream(guards).forEach(engine::addClause);
      } else if (engine.isOutOfWork() || wishes.size() <= 1) {
        unmet.addAll(wishes);
      } else {
        Lists.partition(wishes, (wishes.size() + 1) / 2)
            .forEach(half -> keepSome(half, engine, unmet));
      }
    }

    /**
     * Rules out every later proposal that gives way on all the same wishes. If this one did not
     * work, a later one may still give up a wish whose version this one changed.
     */
    void ruleOut(List<Fact> unmet, boolean worked) {
      Set<Fact> given = new HashSet<>(unmet);
      List<Fact> wishes = unmet.stream().filter(fact -> !demands.containsValue(fact)).toList();
      List<Fact> stillMet =
          wishes.stream()
              .filter(demands::containsKey)
              .map(demands::get)
              .filter(demand -> !given.contains(demand))
              .toList();
      add(new Restriction(wishes, worked ? List.of() : stillMet));
    }

    private void add(Restriction restriction) {
      restrictions.add(restriction);
      impose(restriction);
    }

    /**
     * The concessions for a proposal, with the nearest versions that work together, unless one of
     * those is no real change.
     */
    Optional<List<Concession>> concessions(List<Fact> unmet) {
      Set<Fact> given = new HashSet<>(unmet);
      Engine engine = Engine.of(guarded.pb, FixEffort.bounded(task));
      Sets.difference(guarded.guards.keySet(), given)
          .forEach(fact -> engine.addClause(guarded.guard(fact)));
      List<Concession> concessions = new ArrayList<>();
      List<Fact> wishes = unmet.stream().filter(fact -> !demands.containsValue(fact)).toList();
      for (Fact wish : wishes) {
        boolean changesVersion = hasOtherVersions(wish) && !given.contains(demands.get(wish));
        (changesVersion ? changingVersion(wish, engine) : givingUp(wish))
            .ifPresent(concessions::add);
      }
      return concessions.size() == wishes.size() ? Optional.of(concessions) : Optional.empty();
    }

    /** If the nearest version is no real change, the entry can from then on only be dropped. */
    private Optional<Concession> changingVersion(Fact wish, Engine engine) {
      Optional<Integer> version = nearest(wish, engine);
      if (wish.kind().isEntry() && version.filter(givenAnyway::get).isPresent()) {
        add(new Restriction(List.of(wish), List.of(requireNonNull(demands.get(wish)))));
        return Optional.empty();
      }
      return version.flatMap(pkg -> askingFor(pkg, wish));
    }

    /** The version stays chosen, so that those of later wishes fit it. */
    private Optional<Integer> nearest(Fact wish, Engine engine) {
      for (int pkg : requireNonNull(otherVersions.get(wish))) {
        int literal = Projection.literalOf(slice, pkg);
        if (engine.solve(literal)) {
          engine.addClause(literal);
          return Optional.of(pkg);
        }
      }
      return Optional.empty();
    }
  }

  private boolean isSoft(Fact fact, Predicate<Fact> yielding, Predicate<Fact> expendable) {
    Fact served = demands.inverse().get(fact);
    if (served != null) {
      return yielding.test(served) && expendable.test(served);
    }
    return fact.kind().isWish() && isChangeable(fact) && yielding.test(fact);
  }

  /** Whether the wish is one that the user can change. */
  private boolean isChangeable(Fact wish) {
    return !wish.isHypothetical(problem)
        && !(wish.kind().isEntry()
            && document.naming().advice().isAddedByCaller(wish.origin(problem)));
  }

  private int cost(Fact fact) {
    if (hasOtherVersions(fact)) {
      return OTHER_VERSION;
    }
    Fact wish = demands.inverse().getOrDefault(fact, fact);
    if (wish.kind() != Fact.Kind.KEEP) {
      return DROP;
    }
    return Concession.lifting(wish, document).vital() ? DANGER : LIFT;
  }

  /** The facts of which one has to hold for something of the request to be left. */
  private List<Fact> wholeRequest() {
    return Stream.concat(
            Fact.of(problem.request()).stream().map(entry -> demands.getOrDefault(entry, entry)),
            IntStream.range(0, problem.preferences().size())
                .mapToObj(index -> new Fact(Fact.Kind.PREFER, 0, index)))
        .toList();
  }

  private Optional<Concession> askingFor(int pkg, Fact wish) {
    Concession.Kind kind =
        wish.kind() == Fact.Kind.KEEP ? Concession.Kind.UPGRADE : Concession.Kind.OTHER_VERSION;
    return readBack(document.naming().exactly(pkg))
        .map(entry -> new Concession(kind, wish, document, pkg, entry));
  }

  private Optional<Concession> givingUp(Fact wish) {
    if (wish.kind() != Fact.Kind.KEEP
        || Concession.lifting(wish, document).way() != Lifting.Way.REQUEST) {
      return Optional.of(Concession.givingUp(wish, document));
    }
    int pkg = wish.subject();
    Naming naming = document.naming();
    boolean keepsVersion = problem.universe().keep(pkg).extent() == Keep.Extent.VERSION;
    return readBack(keepsVersion ? naming.exactly(pkg) : naming.name(pkg))
        .map(
            entry ->
                new Concession(Concession.Kind.REMOVE, wish, document, Universe.NO_PACKAGE, entry));
  }

  /** What is confirmed is read from the very words that the user is told to type. */
  private Optional<Requirement> readBack(String words) {
    try {
      return Optional.of(document.naming().parse(words));
    } catch (InputException e) {
      return Optional.empty(); // The name or the version is one that nobody can type.
    }
  }
}
