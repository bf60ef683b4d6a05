package org.lexcudf.ecosystem.p2;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.lexcudf.model.Universe;

/**
 * p2's objective, as criteria on properties. An optional requirement or root is worth W; p2 earns
 * that when one is met or its owner is absent, which is the same as paying when it is neither.
 */
final class Objective {
  private final Universe universe;
  private final Roots roots;
  private final BigInteger base;
  private final Map<Integer, BigInteger> weights = new HashMap<>();
  private final BitSet patches = new BitSet();
  private final BigInteger worthOfOptional;

  Objective(UnitIndex index, Universe universe, Roots roots, UnitSlice slice) {
    this.universe = universe;
    this.roots = roots;
    this.base = BigInteger.valueOf(Math.max(2, universe.installed().packages().length + 1));
    // p2's slicer gives up on a root whose filter is false.
    BitSet renewed =
        roots.added().stream().allMatch(index::isApplicable)
            ? index.closure(roots.added(), false)
            : new BitSet();
    IntPredicate isWeighed =
        pkg -> slice.contains(pkg) && (index.isApplicable(pkg) || roots.added().get(pkg));
    int[] names = slice.members().filter(isWeighed).map(universe::nameOf).distinct().toArray();
    int mostVersions = 0;
    for (int name : names) {
      List<Integer> versions =
          Lists.reverse(universe.versionsOf(name)).stream().filter(isWeighed::test).toList();
      if (versions.size() > 1) {
        weigh(versions, renewed);
        mostVersions = Math.max(mostVersions, versions.size());
      }
    }
    worthOfOptional = base.pow(mostVersions + 2).multiply(BigInteger.valueOf(names.length + 1L));
    index.patches.stream()
        .filter(roots.optional()::get)
        .filter(isWeighed::test)
        .forEach(patches::set);
  }

  /** The versions of an id, the newest first. */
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
  BigInteger wish(int pkg) {
    return patchFactor(pkg)
        .multiply(base)
        .add(roots.optional().get(pkg) ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** Two levels, unless the weights of the slice could together outweigh W. */
  String criteria(UnitSlice slice) {
    BigInteger span =
        slice.members().mapToObj(pkg -> weight(pkg).abs()).reduce(BigInteger.ZERO, BigInteger::add);
    if (span.compareTo(worthOfOptional) >= 0) {
      return "-agregate[-unsat_recommends[W],+sum(p2-optional)[W],-sum(p2-weight)]"
          .replace("W", worthOfOptional.toString());
    }
    return (roots.optional().isEmpty()
            ? "-unsat_recommends"
            : "-agregate[-unsat_recommends,+sum(p2-optional)]")
        + ",-sum(p2-weight)";
  }
}
