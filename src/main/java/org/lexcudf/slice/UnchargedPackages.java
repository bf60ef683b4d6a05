package org.lexcudf.slice;

import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;

/**
 * A slice keeps one optimum, but not all. A solution is no worse without its packages outside the
 * slice, and is better if a criterion charges for one of them. So of those packages, an optimal
 * solution can have only the uncharged ones.
 */
public final class UnchargedPackages {
  private UnchargedPackages() {}

  /** The packages outside a slice for which no criterion is sure to charge. */
  public static BitSet outside(Slice slice, Criteria criteria) {
    Universe universe = slice.problem().universe();
    BitSet uncharged = new BitSet();
    uncharged.set(0, universe.size());
    BitSet namesInside = new BitSet();
    for (int index = 0; index < slice.size(); index++) {
      uncharged.clear(slice.packageAt(index));
      namesInside.set(universe.nameOf(slice.packageAt(index)));
    }
    // The last criteria tend to count every package, which spares reading the others' properties.
    for (Term term : Lists.reverse(termsThatCount(criteria, universe))) {
      IntPredicate isCharged = charges(term, slice.problem(), namesInside);
      for (int pkg = uncharged.nextSetBit(0); pkg >= 0; pkg = uncharged.nextSetBit(pkg + 1)) {
        if (isCharged.test(pkg)) {
          uncharged.clear(pkg);
        }
      }
    }
    return uncharged;
  }

  private static List<Term> termsThatCount(Criteria criteria, Universe universe) {
    return criteria.costs().stream()
        .filter(cost -> cost.weight().signum() > 0)
        .flatMap(cost -> cost.terms().stream())
        .filter(term -> term.quantity().isDefinedIn(universe.schema()))
        .toList();
  }

  private static IntPredicate charges(Term term, Problem problem, BitSet namesInside) {
    Universe universe = problem.universe();
    int sign = term.factor().signum();
    if (term.quantity() instanceof Quantity.Total total) {
      Membership membership = new Membership(problem, total.set());
      return pkg ->
          membership.of(pkg) == Membership.When.INSTALLED
              && total.weight().of(universe, pkg).signum() * sign > 0;
    }
    // A name is charged only once, so a further version of one in the slice may come for free.
    boolean chargesNewNames =
        sign > 0
            && (term.quantity() == Quantity.Names.NEW || term.quantity() == Quantity.Names.CHANGED);
    return pkg -> chargesNewNames && !namesInside.get(universe.nameOf(pkg));
  }
}
