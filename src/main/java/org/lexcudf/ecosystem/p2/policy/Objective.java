package org.lexcudf.ecosystem.p2.policy;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.p2.rules.UnitIndex;
import org.lexcudf.ecosystem.p2.rules.UnitSlice;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/**
 * The objective of p2's planner for one set of roots; docs/p2.md describes it. P is the base of the
 * weights, and W is what an optional requirement or root is worth. p2 earns W when a requirement is
 * met or its owner is absent, which is the same as paying W when neither is so.
 */
final class Objective {
  /** The weights are exponential in the number of versions, so their digits are quadratic. */
  private static final int MAX_VERSIONS = 5000;

  private final Universe universe;
  private final Roots roots;
  private final UnitSlice slice;
  private final BigInteger base;
  private final Map<Integer, BigInteger> weights = new HashMap<>();
  private final BitSet patches = new BitSet();
  private final BigInteger worthOfOptional;

  Objective(UnitIndex index, Universe universe, Roots roots, UnitSlice slice, boolean upgradesAll) {
    this.universe = universe;
    this.roots = roots;
    this.slice = slice;
    this.base = BigInteger.valueOf(Math.max(2, universe.installed().packages().length + 1));
    // p2's slicer gives up on a root whose filter is false, but that must not stop all upgrades.
    BitSet renewed =
        upgradesAll || roots.added().stream().allMatch(index::isApplicable)
            ? index.closure(roots.added(), false)
            : new BitSet();
    IntPredicate isWeighed =
        pkg -> slice.contains(pkg) && (index.isApplicable(pkg) || roots.added().get(pkg));
    int[] names = slice.members().filter(isWeighed).map(universe::nameOf).distinct().toArray();
    int mostVersions = 0;
    for (int name : names) {
      List<Integer> versions =
          Lists.reverse(universe.versionsOf(name)).stream().filter(isWeighed::test).toList();
      if (versions.size() > MAX_VERSIONS) {
        throw new InputException(
            Printable.quoted(index.unit(versions.get(0)).id())
                + " has "
                + versions.size()
                + " versions that the roots lead to, and the limit for p2's weights is "
                + MAX_VERSIONS
                + "; a plan under criteria of your own does not need them");
      } else if (versions.size() > 1) {
        weigh(versions, renewed);
        mostVersions = Math.max(mostVersions, versions.size());
      }
    }
    worthOfOptional = base.pow(mostVersions + 2).multiply(BigInteger.valueOf(names.length + 1L));
    roots.optional().stream()
        .filter(pkg -> index.unit(pkg).patch() != null)
        .filter(isWeighed)
        .forEach(patches::set);
  }

  /**
   * Weighs the versions of one id, which are given from the newest down. A version is spared its
   * weight, and costs 1, if it is installed and the new roots do not lead to it, or if it is a new
   * root. As in p2, nothing below a spared root is spared, and no root below a spared installed
   * version.
   *
   * @param renewed the units that the new roots lead to
   */
  private void weigh(List<Integer> versions, BitSet renewed) {
    boolean sparedInstalled = false;
    boolean sparedRoot = false;
    BigInteger weight = base;
    for (int pkg : versions) {
      boolean stays = !sparedRoot && universe.isInstalled(pkg) && !renewed.get(pkg);
      boolean comes = !stays && !sparedRoot && !sparedInstalled && roots.added().get(pkg);
      weights.put(pkg, stays || comes ? BigInteger.ONE : weight);
      sparedInstalled |= stays;
      sparedRoot |= comes;
      weight = weight.multiply(base);
    }
  }

  /** A patch that is an optional root earns (W P + 1) times this. */
  private BigInteger patchFactor(int pkg) {
    return patches.get(pkg)
        ? base.multiply(BigInteger.valueOf(patches.cardinality() + 1L))
        : BigInteger.ZERO;
  }

  /** What installing the unit costs, apart from multiples of W. */
  BigInteger weight(int pkg) {
    return weights.getOrDefault(pkg, base).subtract(patchFactor(pkg));
  }

  /** How many times W installing the unit earns. */
  BigInteger points(int pkg) {
    return patchFactor(pkg)
        .multiply(base)
        .add(roots.optional().get(pkg) ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** The criteria have two levels, or one if the weights of the slice could together outweigh W. */
  Criteria criteria() {
    Term unmet =
        Term.fewest(
            "optional requirements unmet",
            "unsat_recommends",
            new Quantity.UnmetClauses(PackageSet.SOLUTION, Property.RECOMMENDS.name(), true));
    Term points =
        Term.most(
            "points for optional roots",
            "sum(" + UnitProperties.POINTS.name() + ")",
            new Quantity.Total(PackageSet.SOLUTION, (unused, pkg) -> points(pkg)));
    Term weights =
        Term.fewest(
            "penalty points for units and old versions",
            "sum(" + UnitProperties.WEIGHT.name() + ")",
            new Quantity.Total(PackageSet.SOLUTION, (unused, pkg) -> weight(pkg)));
    BigInteger span =
        slice.members().mapToObj(pkg -> weight(pkg).abs()).reduce(BigInteger.ZERO, BigInteger::add);
    if (span.compareTo(worthOfOptional) >= 0) {
      return Criteria.sumOf(unmet.times(worthOfOptional), points.times(worthOfOptional), weights);
    }
    Criteria optional =
        roots.optional().isEmpty() ? Criteria.inOrder(unmet) : Criteria.sumOf(unmet, points);
    return optional.then(Criteria.inOrder(weights));
  }
}
