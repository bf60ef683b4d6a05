package org.lexcudf.locking;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.solve.TermMeasure;
import org.lexcudf.verify.Verifier;

/**
 * Solves from an earlier lock. After the pins and the upgrades that are asked for, it loses as few
 * needed packages as it can, and then moves as few; the usual criteria only choose among the rest.
 *
 * <p>What is needed depends on the solution. So a solve that keeps a package which turns out to be
 * of no use is repeated without regard for that package, since others may have moved for its sake.
 */
final class Relock {
  private final Task task;
  private final Problem problem;
  private final Universe universe;
  private final Past past;
  private final boolean knowsNeeds;

  /** The criteria for the pins and the upgrades, which come before the wish to change little. */
  private final Criteria first;

  /** The user's criteria or the policy's, which come last. */
  private final Criteria usual;

  /** The relations besides dependencies that keep a package, such as Recommends. */
  private final Set<Property> soft = new LinkedHashSet<>();

  /** A package is needed if one of these gives it a positive weight. */
  private final List<Weight> rewards = new ArrayList<>();

  /** A result, with the part of its solution that is needed. */
  record Outcome(Problem problem, SolveResult result, Installation needed) {
    /** The same solution, once the search for a better one has been stopped. */
    Outcome cutShort(SolveResult.Interruption cause) {
      SolveResult.Solved solved = (SolveResult.Solved) result;
      List<BigInteger> values = Lists.transform(solved.measures(), TermMeasure::value);
      return new Outcome(
          problem,
          new SolveResult.Solved(
              solved.installation(),
              solved.criteria(),
              TermMeasure.unproven(solved.criteria(), values),
              solved.degrees(),
              cause,
              solved.swept()),
          needed);
    }
  }

  /** The task has the request. The criteria are the user's own, or null for the policy's. */
  Relock(Task task, @Nullable Criteria own, Past past, boolean knowsNeeds) {
    Interpretation interpretation = task.document().interpretation();
    this.task = task;
    this.problem = task.problem();
    this.universe = problem.universe();
    this.past = past;
    this.knowsNeeds = knowsNeeds;
    this.usual =
        own == null
            ? interpretation.criteria()
            : PinnedCriteria.unreadBy(own, interpretation.stayingNative()).then(own);
    Criteria pinning =
        PinnedCriteria.unreadBy(requireNonNullElse(own, Criteria.NONE), interpretation.pinning());
    // A file's own request comes again with each lock, so its upgrades are no reason to move.
    boolean upgrades =
        task.document().hasTypedRequest() && !task.document().request().upgrade().isEmpty();
    this.first =
        pinning
            .then(upgrades ? interpretation.upgrading() : Criteria.NONE)
            .then(upgradingAll(interpretation));
    for (Term term : usual.terms()) {
      if (term.quantity().isDefinedIn(universe.schema())) {
        noteWhatItKeeps(term, own != null, interpretation.wantsRecommends());
      }
    }
  }

  /**
   * A policy puts keeping installed packages before upgrades. A package that only a lock has
   * brought may go for an upgrade, so here only the preinstalled ones count.
   */
  private Criteria upgradingAll(Interpretation interpretation) {
    Criteria guarded = interpretation.upgradingAll();
    if (!knowsNeeds || guarded.levels().isEmpty()) {
      return guarded;
    }
    Term lost = lost("preinstalled", past::isPreinstalled);
    return Criteria.inOrder(
        guarded.terms().stream()
            .map(term -> countsRemovals(term.quantity()) ? lost : term)
            .toArray(Term[]::new));
  }

  private static boolean countsRemovals(Quantity quantity) {
    return quantity == Quantity.Names.REMOVED || quantity.set() == PackageSet.REMOVED;
  }

  private static Term lost(String adjective, IntPredicate counted) {
    Weight weight = (unused, pkg) -> counted.test(pkg) ? BigInteger.ONE : BigInteger.ZERO;
    return Term.fewest(
        adjective + " packages lost",
        "sum(removed," + adjective + ")",
        new Quantity.Total(PackageSet.REMOVED, weight));
  }

  /** Notes the packages that a criterion keeps in the lock though no dependency leads to them. */
  private void noteWhatItKeeps(Term term, boolean isOwn, boolean wantsRecommends) {
    if (term.quantity() instanceof Quantity.UnmetClauses unmet && !term.maximises()) {
      soft.add(universe.schema().get(unmet.relation()));
      // A policy may count only new packages' Recommends, but those of locked packages stay too.
      universe
          .schema()
          .findRelation(Property.RECOMMENDS.name())
          .filter(each -> wantsRecommends)
          .ifPresent(soft::add);
    } else if (isOwn
        && term.quantity() instanceof Quantity.Total total
        && total.set() == PackageSet.SOLUTION) {
      rewards.add((all, pkg) -> total.weight().of(all, pkg).multiply(term.factor()).negate());
    }
  }

  Outcome solve(SolveListener listener) {
    BitSet wanted = needed(universe.installed());
    Outcome latest = null;
    while (true) {
      SolveResult result = task.with(criteria((BitSet) wanted.clone())).solve(listener);
      if (result instanceof SolveResult.Unknown unknown && latest != null) {
        return latest.cutShort(unknown.interruption());
      }
      if (!(result instanceof SolveResult.Solved solved)) {
        return new Outcome(problem, result, universe.installed());
      }
      Installation needed = new Installation(needed(solved.installation()));
      int[] useless =
          wanted.stream()
              .filter(
                  pkg ->
                      solved.installation().containsName(universe, universe.nameOf(pkg))
                          && !needed.containsName(universe, universe.nameOf(pkg)))
              .toArray();
      latest = new Outcome(problem, solved, verified(needed));
      if (useless.length == 0 || solved.cutShort() != null) {
        return latest;
      }
      Arrays.stream(useless).forEach(wanted::clear);
    }
  }

  private Criteria criteria(BitSet wanted) {
    Term moved =
        Term.fewest("locked versions moved", "versionchanged", Quantity.Names.VERSION_CHANGED);
    Criteria standingStill =
        task.document().request().upgradeAll()
            ? Criteria.inOrder(lost("needed", wanted::get))
            : Criteria.inOrder(lost("needed", wanted::get), moved);
    return first.then(standingStill).then(usual).fittedTo(problem);
  }

  private BitSet needed(Installation installation) {
    if (!knowsNeeds) {
      return installation.toBitSet();
    }
    return new Needs(problem, installation, past)
        .needed(
            soft,
            pkg -> rewards.stream().anyMatch(reward -> reward.of(universe, pkg).signum() > 0));
  }

  private Installation verified(Installation needed) {
    List<Fault> faults = Verifier.faults(problem, needed, task.options().threads());
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the needed packages fail their check: " + faults.get(0));
    }
    return needed;
  }
}
