package org.lexcudf.slice;

import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;

/**
 * The packages whose dependencies a solve has reason to look at: those that are installed or
 * wanted, and what those cannot do without. The slice stops at any other package, and treats it as
 * needing nothing. That only makes the problem easier, so an optimum that uses no such
 * <em>unexplored</em> package is an optimum of the whole. A small request on a huge universe is
 * thus spared resolving and projecting most of it.
 */
public final class Frontier {
  /** How many packages are looked into ahead of need, to save rounds. */
  private static final int LOOKAHEAD = 3000;

  private final Universe universe;
  private final BitSet opened;
  private final BitSet openedNames = new BitSet();
  private final Matches matches;

  // These hold positions of offers, so that a range of versions is looked at as a whole.
  private final BitSet installedOffers;
  private final BitSet followedOffers = new BitSet();
  private final BitSet undisturbedOffers;

  public Frontier(Problem problem, StopSignal stop) {
    this.universe = problem.universe();
    this.opened = universe.installed().toBitSet();
    this.matches = new Matches(universe.offers());
    installedOffers = universe.offers().positionsOf(opened);
    undisturbedOffers = (BitSet) installedOffers.clone();
    open(Slicer.near(problem, 0, stop).packages());
  }

  /** Whether the criteria have no balance and reward nothing, so that a smaller slice can do. */
  public static boolean suits(Criteria criteria) {
    return criteria.isPlain() && criteria.terms().stream().noneMatch(Term::maximises);
  }

  boolean isOpen(int pkg) {
    return opened.get(pkg);
  }

  /** Opens the packages' names, and those that installing them is bound to involve. */
  public void open(IntList packages) {
    IntList pending = new IntList();
    for (int i = 0; i < packages.size(); i++) {
      openName(packages.get(i), pending);
    }
    for (int next = 0; next < Math.min(pending.size(), packages.size() + LOOKAHEAD); next++) {
      int pkg = pending.get(next);
      matches.load(universe, pkg, Property.DEPENDS);
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        if (!hasInstalledOption(clause)) {
          openOptions(clause, pending);
        }
      }
      matches.load(universe, pkg, Property.CONFLICTS);
      for (int range = 0; range < matches.firstRange(matches.clauseCount()); range++) {
        openInstalledRivals(matches.from(range), matches.to(range), pending);
      }
    }
  }

  private boolean hasInstalledOption(int clause) {
    for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
      int installed = installedOffers.nextSetBit(matches.from(range));
      if (installed >= 0 && installed < matches.to(range)) {
        return true;
      }
    }
    return false;
  }

  private void openOptions(int clause, IntList pending) {
    for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
      for (int at = followedOffers.nextClearBit(matches.from(range));
          at < matches.to(range);
          at = followedOffers.nextClearBit(at)) {
        followedOffers.set(at);
        openPackage(universe.offers().packageAt(at), pending);
      }
    }
  }

  private void openInstalledRivals(int from, int to, IntList pending) {
    for (int at = undisturbedOffers.nextSetBit(from);
        at >= 0 && at < to;
        at = undisturbedOffers.nextSetBit(at)) {
      undisturbedOffers.clear(at);
      openName(universe.offers().packageAt(at), pending);
    }
  }

  private void openName(int pkg, IntList pending) {
    int name = universe.nameOf(pkg);
    if (!openedNames.get(name)) {
      openedNames.set(name);
      universe.versionsOf(name).forEach(version -> openPackage(version, pending));
    }
  }

  private void openPackage(int pkg, IntList pending) {
    if (!opened.get(pkg)) {
      opened.set(pkg);
      pending.add(pkg);
    }
  }
}
