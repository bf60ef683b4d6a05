package org.lexcudf.locking;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** Which members of an installation are there for which, and so which are needed at all. */
final class Needs {
  private final Problem problem;
  private final Universe universe;
  private final Installation installation;
  private final Past past;

  /**
   * Where the members stand among the offers, so that a clause with many candidates is not walked.
   */
  private final BitSet positions = new BitSet();

  private final BitSet needed = new BitSet();
  private final Deque<Integer> unexplored = new ArrayDeque<>();

  Needs(Problem problem, Installation installation, Past past) {
    this.problem = problem;
    this.universe = problem.universe();
    this.installation = installation;
    this.past = past;
    for (int position = 0; position < universe.offers().size(); position++) {
      positions.set(position, installation.contains(universe.offers().packageAt(position)));
    }
  }

  /**
   * One member for each of a member's dependencies. It is the one that met it in the earlier lock,
   * so that a newcomer displaces nothing, or else the first choice.
   */
  Set<Integer> dependenciesOf(int owner) {
    Set<Integer> chosen = new LinkedHashSet<>();
    for (Candidates clause : binding(owner, Property.DEPENDS)) {
      past.firstDependedOn(owner, membersOf(clause))
          .ifPresentOrElse(chosen::add, () -> membersOf(clause).findFirst().ifPresent(chosen::add));
    }
    chosen.remove(owner); // A package may provide what it depends on.
    return chosen;
  }

  /** The clauses of a relation whose conditions hold. */
  private List<Candidates> binding(int owner, Property relation) {
    Matches clauses = universe.matches(owner, relation);
    List<Candidates> binding = new ArrayList<>();
    for (int clause = 0; clause < clauses.clauseCount(); clause++) {
      int condition = clauses.condition(clause);
      if (condition == Universe.NO_PACKAGE || installation.contains(condition)) {
        binding.add(clauses.candidates(clause));
      }
    }
    return binding;
  }

  private IntStream membersOf(Candidates candidates) {
    return IntStream.range(0, candidates.rangeCount())
        .flatMap(range -> membersBetween(candidates.from(range), candidates.to(range)));
  }

  private IntStream membersBetween(int from, int to) {
    return IntStream.iterate(
            positions.nextSetBit(from),
            position -> position >= 0 && position < to,
            position -> positions.nextSetBit(position + 1))
        .map(universe.offers()::packageAt);
  }

  /**
   * The members that the request leads to, with those that were there before the first lock.
   *
   * @param soft the relations besides dependencies that keep a package, such as Recommends
   * @param isRewarded whether the criteria want a package for its own sake
   */
  BitSet needed(Set<Property> soft, IntPredicate isRewarded) {
    Request request = problem.request();
    Iterables.concat(request.install(), request.upgrade(), request.optional()).forEach(this::need);
    request
        .preferences()
        .forEach(preference -> preference.formula().items(true).forEach(this::need));
    request.demands().stream()
        .filter(Demand::present)
        .forEach(demand -> demand.packages().forEach(this::need));
    for (int pkg : universe.kept()) {
      membersOf(new Fact(Fact.Kind.KEEP, pkg, 0).candidates(problem)).forEach(this::need);
    }
    Arrays.stream(installation.packages())
        .filter(isRewarded.or(past::isPreinstalled))
        .forEach(this::need);
    while (!unexplored.isEmpty()) {
      int owner = unexplored.removeFirst();
      dependenciesOf(owner).forEach(this::need);
      soft.forEach(
          relation ->
              binding(owner, relation).forEach(clause -> membersOf(clause).forEach(this::need)));
    }
    return needed;
  }

  private void need(Requirement entry) {
    membersOf(entry.candidates()).forEach(this::need);
  }

  private void need(int pkg) {
    if (installation.contains(pkg) && !needed.get(pkg)) {
      needed.set(pkg);
      unexplored.addLast(pkg);
    }
  }
}
