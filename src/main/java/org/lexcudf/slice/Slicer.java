package org.lexcudf.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Type;
import org.lexcudf.model.Universe;

/** Computes a {@link Slice}: the roots, and everything that they may need or gain from. */
public final class Slicer {
  private final Problem problem;
  private final Universe universe;
  private final StopSignal stop;
  private final IntList packages = new IntList();
  private final int[] indexPlusOne;
  private final Matches scratch;

  /**
   * For a position of the offers, counted from 1, how far below it the next one not yet taken may
   * be. Skipping keeps many ranges over one name's versions linear in all.
   */
  private final int[] skips;

  private final List<Property> followed = new ArrayList<>();
  private boolean takesNewest;
  private @Nullable Frontier frontier;

  private Slicer(Problem problem, StopSignal stop) {
    this.problem = problem;
    this.universe = problem.universe();
    this.stop = stop;
    this.indexPlusOne = new int[universe.size()];
    this.scratch = new Matches(universe);
    this.skips = new int[universe.offers().size() + 1];
  }

  public static Slice slice(Problem problem, Criteria criteria, StopSignal stop) {
    return within(problem, criteria, null, stop);
  }

  /** The same, but it ends at the frontier if there is one. */
  public static Slice within(
      Problem problem, Criteria criteria, @Nullable Frontier frontier, StopSignal stop) {
    Slicer slicer = new Slicer(problem, stop);
    slicer.frontier = frontier;
    slicer.takeWishes();
    for (int pkg : problem.universe().installed().packages()) {
      slicer.takeVersionsOf(pkg);
    }

    for (Term term : criteria.terms()) {
      if (term.quantity().isDefinedIn(problem.universe().schema())) {
        slicer.widenFor(term);
      }
    }
    return slicer.close(Integer.MAX_VALUE);
  }

  /** The slice that leaves nothing out. */
  public static Slice whole(Problem problem, StopSignal stop) {
    Slicer slicer = new Slicer(problem, stop);
    slicer.takeRange(0, problem.universe().offers().size());
    return slicer.close(Integer.MAX_VALUE);
  }

  /**
   * What the request, the keeps and the demands lead to in so many steps. The packages at the rim
   * count as having no dependencies, so if this slice has no solution, neither has the problem.
   */
  public static Slice near(Problem problem, int depth, StopSignal stop) {
    Slicer slicer = new Slicer(problem, stop);
    slicer.takeWishes();
    return slicer.close(depth);
  }

  /** What some packages and the problem's demands lead to. */
  public static Slice around(Problem problem, BitSet packages, StopSignal stop) {
    Slicer slicer = new Slicer(problem, stop);
    slicer.takeWishes();
    packages.stream().forEach(slicer::take);
    return slicer.close(Integer.MAX_VALUE);
  }

  private void takeWishes() {
    takeMatches(scratch.load(problem.request().install()), 0);
    takeMatches(scratch.load(problem.request().upgrade()), 0);
    for (Preference preference : problem.preferences()) {
      takeMatches(scratch.load(Requirement.each(preference.items(true))), 0);
      takeMatches(scratch.load(Requirement.each(preference.items(false))), 0);
    }
    for (Demand demand : problem.demands()) {
      for (int i = demand.packages().size() - 1; demand.present() && i >= 0; i--) {
        take(demand.packages().get(i));
      }
    }
    for (int pkg : universe.installed().packages()) {
      switch (universe.keep(pkg)) {
        case NONE -> {}
        case VERSION -> take(pkg);
        case PACKAGE -> takeVersionsOf(pkg);
        case FEATURE -> takeMatches(scratch.load(pkg, Property.PROVIDES), 0);
      }
    }
  }

  private void takeVersionsOf(int pkg) {
    int list = Offers.ownList(universe.nameOf(pkg));
    takeRange(universe.offers().start(list), universe.offers().end(list));
  }

  private void widenFor(Term term) {
    Quantity quantity = term.quantity();
    Quantity.Kind kind = quantity.kind();
    if (kind == Quantity.Kind.PREFERENCES) {
      return;
    } else if (!term.maximises()) {
      takesNewest |= kind == Quantity.Kind.OUTDATED_NAMES;
      if (kind.countsUnmetClauses() && !followed.contains(quantity.property(universe, 0))) {
        followed.add(quantity.property(universe, 0));
      }
      if (kind != Quantity.Kind.SUM || quantity.property(universe, 0).type() != Type.INT) {
        return; // no value is negative, so no package pays for itself
      }
    }
    Membership membership = new Membership(problem, quantity.set());
    // By name, so that versions get neighbouring variables, which the engine's cache likes.
    for (int position = universe.offers().size() - 1; position >= 0; position--) {
      int pkg = universe.offers().packageAt(position);
      if (indexPlusOne[pkg] == 0
          && membership.of(pkg) == Membership.When.INSTALLED
          && mayPay(term, pkg)) {
        take(pkg);
      }
    }
  }

  /** Whether installing the package, which nothing needs, might lower the term's cost. */
  private boolean mayPay(Term term, int pkg) {
    Quantity quantity = term.quantity();
    return switch (quantity.kind()) {
      case REMOVED_NAMES, VERSION_CHANGED_NAMES, PREFERENCES -> false;
      case NEW_NAMES, CHANGED_NAMES, ALIGNED -> true;
      case OUTDATED_NAMES -> universe.newest(pkg) != pkg;
      case UNMET, UNMET_WITHOUT_PROVIDERS ->
          scratch.load(pkg, quantity.property(universe, 0)).clauseCount() > 0;
      case FALLBACKS -> scratch.loadFirstChoices(pkg).clauseCount() > 0;
      case COUNT, MATCHING, SUM, OUTDATED, LAG, P2_PENALTY ->
          quantity.weightOf(universe, pkg).signum() * term.factor().signum() < 0;
    };
  }

  private Slice close(int maxDepth) {
    Matches depends = new Matches(universe);
    IntList starts = IntList.of(0);
    BitSet rim = new BitSet();
    int depth = 0;
    for (int index = 0, depthEnd = packages.size(); index < packages.size(); index++) {
      if (index == depthEnd) {
        depth++;
        depthEnd = packages.size();
      }
      int pkg = packages.get(index);
      if (depth < maxDepth && (frontier == null || frontier.isOpen(pkg))) {
        follow(pkg, depends);
      } else {
        rim.set(index);
      }
      if (takesNewest) {
        take(universe.newest(pkg));
      }

      starts.add(depends.clauseCount());
    }
    return new Slice(problem, packages, indexPlusOne, depends, starts, rim);
  }

  private void follow(int pkg, Matches depends) {
    stop.check();
    int first = depends.clauseCount();
    universe.send(pkg, Property.DEPENDS, depends);
    takeMatches(depends, first);
    for (int i = 0; i < followed.size(); i++) {
      takeMatches(scratch.load(pkg, followed.get(i)), 0);
    }
  }

  private void takeMatches(Matches matches, int firstClause) {
    int end = matches.firstRange(matches.clauseCount());
    for (int range = matches.firstRange(firstClause); range < end; range++) {
      takeRange(matches.from(range), matches.to(range));
    }
  }

  /** Takes the highest versions first, so that a lower index means a likelier choice. */
  private void takeRange(int from, int to) {
    for (int next = untaken(to); next > from; next = untaken(next)) {
      take(universe.offers().packageAt(next - 1));
      skips[next] = 1;
    }
  }

  private int untaken(int position) {
    int found = position;
    while (skips[found] != 0) {
      found -= skips[found];
    }
    while (position != found) {
      int next = position - skips[position];
      skips[position] = position - found;
      position = next;
    }
    return found;
  }

  private void take(int pkg) {
    if (indexPlusOne[pkg] == 0) {
      packages.add(pkg);
      indexPlusOne[pkg] = packages.size();
    }
  }
}
