package org.lexcudf.slice;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;

/** Computes a {@link Slice}: the roots, and everything that they may need or gain from. */
public final class Slicer {
  private final Problem problem;
  private final Universe universe;
  private final StopSignal stop;
  private final IntList packages = new IntList();
  private final int[] indexPlusOne;
  private final Matches scratch;

  /**
   * For each position of the offers, counted from 1, how many positions from there down are known
   * to be taken. Skipping them keeps the work linear when many ranges overlap.
   */
  private final int[] skips;

  /** The relations besides depends whose candidates join the slice. */
  private final List<Property> followed = new ArrayList<>();

  /** The quantities that count unmet clauses and are maximised. */
  private final List<Quantity.OfClauses> rewarded = new ArrayList<>();

  private boolean takesNewest;
  private @Nullable Frontier frontier;

  private Slicer(Problem problem, StopSignal stop) {
    this.problem = problem;
    this.universe = problem.universe();
    this.stop = stop;
    this.indexPlusOne = new int[universe.size()];
    this.scratch = new Matches(universe.offers());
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
    slicer.takeRoots(criteria);
    return slicer.close(Integer.MAX_VALUE);
  }

  /** The slice with further roots. */
  public static Slice including(Problem problem, Criteria criteria, BitSet more, StopSignal stop) {
    Slicer slicer = new Slicer(problem, stop);
    slicer.takeRoots(criteria);
    more.stream().forEach(slicer::take);
    return slicer.close(Integer.MAX_VALUE);
  }

  /** The slice that leaves nothing out. */
  public static Slice whole(Problem problem, StopSignal stop) {
    Slicer slicer = new Slicer(problem, stop);
    slicer.takeRange(0, problem.universe().offers().size());
    return slicer.close(Integer.MAX_VALUE);
  }

  /**
   * What the request, the keeps and the demands lead to in so many steps. The unexplored packages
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

  private void takeRoots(Criteria criteria) {
    takeWishes();
    for (int pkg : universe.installed().packages()) {
      takeVersionsOf(pkg);
    }
    for (Term term : criteria.terms()) {
      if (term.quantity().isDefinedIn(universe.schema())) {
        widenFor(term);
      }
    }
  }

  private void takeWishes() {
    takeMatches(scratch.load(problem.request().install()), 0);
    takeMatches(scratch.load(problem.request().upgrade()), 0);
    for (Preference preference : problem.preferences()) {
      takeMatches(scratch.load(preference.formula().items(true)), 0);
      takeMatches(scratch.load(preference.formula().items(false)), 0);
    }
    for (Demand demand : problem.demands()) {
      if (demand.present()) {
        Lists.reverse(demand.packages()).forEach(this::take);
      }
    }
    for (int pkg : universe.installed().packages()) {
      switch (universe.keep(pkg).extent()) {
        case NONE -> {}
        case VERSION -> take(pkg);
        case PACKAGE -> takeVersionsOf(pkg);
        case FEATURE -> takeMatches(scratch.load(universe, pkg, Property.PROVIDES), 0);
      }
    }
  }

  private void takeVersionsOf(int pkg) {
    int list = Offers.ownList(universe.nameOf(pkg));
    takeRange(universe.offers().start(list), universe.offers().end(list));
  }

  private void widenFor(Term term) {
    Quantity quantity = term.quantity();
    if (quantity instanceof Quantity.PreferencesMet) {
      return;
    } else if (term.maximises()) {
      if (quantity instanceof Quantity.OfClauses clauses) {
        rewarded.add(clauses);
      }
      takeWhatMayPay(term);
    } else if (quantity == Quantity.Names.OUTDATED) {
      takesNewest = true;
    } else if (quantity instanceof Quantity.UnmetClauses unmet) {
      Property relation = universe.schema().get(unmet.relation());
      if (!followed.contains(relation)) {
        followed.add(relation);
      }
    } else if (quantity instanceof Quantity.Total total
        && total.weight().mayBeNegative(universe.schema())) {
      takeWhatMayPay(term);
    }
  }

  private void takeWhatMayPay(Term term) {
    Membership membership = new Membership(problem, term.quantity().set());
    // Going by name gives versions neighbouring variables, which suits the processor's cache.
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
    if (quantity instanceof Quantity.Total total) {
      return total.weight().of(universe, pkg).signum() * term.factor().signum() < 0;
    } else if (quantity instanceof Quantity.OfClauses clauses) {
      return clauses.load(universe, pkg, scratch).clauseCount() > 0;
    } else if (quantity == Quantity.Names.OUTDATED) {
      return universe.newest(pkg) != pkg;
    }
    return quantity != Quantity.Names.REMOVED && quantity != Quantity.Names.VERSION_CHANGED;
  }

  private Slice close(int maxDepth) {
    Matches depends = new Matches(universe.offers());
    IntList starts = IntList.of(0);
    BitSet unexplored = new BitSet();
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
        unexplored.set(index);
      }
      if (takesNewest) {
        take(universe.newest(pkg));
      }

      starts.add(depends.clauseCount());
    }
    return new Slice(problem, packages, indexPlusOne, depends, starts, unexplored);
  }

  private void follow(int pkg, Matches depends) {
    stop.check();
    int first = depends.clauseCount();
    universe.relations().resolve(pkg, Property.DEPENDS, depends);
    takeMatches(depends, first);
    for (int i = 0; i < followed.size(); i++) {
      takeMatches(scratch.load(universe, pkg, followed.get(i)), 0);
    }
    for (int i = 0; i < rewarded.size(); i++) {
      takeConditions(rewarded.get(i).load(universe, pkg, scratch));
    }
  }

  /** Installing a clause's condition can leave the clause unmet, which a criterion may reward. */
  private void takeConditions(Matches matches) {
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      matches
          .conditions(clause)
          .forEach(condition -> Arrays.stream(condition.packages()).forEach(this::take));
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
