package org.lexcudf.explain.ties;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.OptimalSolutions;

/** The packages that are known to be open, sorted by how another optimum differs from the plan. */
final class OpenPackages {
  final BitSet all = new BitSet();
  final BitSet addable = new BitSet();
  final BitSet removable = new BitSet();
  final ChoiceGrouper swaps;

  private final Universe universe;
  private final Installation planned;

  OpenPackages(Plan plan, Supplier<Substitutes> substitutes) {
    this.universe = plan.universe();
    this.planned = plan.installation();
    this.swaps = new ChoiceGrouper(plan, substitutes);
  }

  /** Takes note of a difference that was sought as a way to do without a package of the plan. */
  void noteWithout(int pkg, int[] difference) {
    if (Arrays.stream(difference).allMatch(planned::contains)) {
      Arrays.stream(difference).forEach(removable::set);
    } else {
      swaps.add(difference, pkg);
    }
    Arrays.stream(difference).forEach(all::set);
  }

  /** The same for one that was sought as a way to have a package outside the plan. */
  void noteWith(int pkg, int[] difference, OptimalSolutions optima) {
    int[] dropped = dropped(difference);
    if (dropped.length == 0) {
      noteAddable(Ints.asList(difference));
    } else {
      noteSubstitute(dropped[dropped.length - 1], pkg, difference, optima);
    }
  }

  /**
   * The same for one that was sought with both. If the substitute is not what lets the other
   * package go, it is only addable, and the rest of the difference stands by itself.
   */
  void noteSubstitute(int replaced, int substitute, int[] difference, OptimalSolutions optima) {
    Set<Integer> members = new HashSet<>(Ints.asList(difference));
    int[] rest = difference;
    if (mayBeNeedless(substitute, replaced, difference)) {
      rest =
          optima
              .differingIn(dropped(difference), pkg -> pkg != substitute && members.contains(pkg))
              .orElse(difference);
    }
    noteWithout(replaced, rest);
    noteAddable(Sets.difference(members, new HashSet<>(Ints.asList(rest))));
  }

  /**
   * A version that replaces another of its name counts as needed, even where the name could go. So
   * does the only newcomer, if the replaced package cannot simply go.
   */
  private boolean mayBeNeedless(int substitute, int replaced, int[] difference) {
    int[] ofName =
        Arrays.stream(difference)
            .filter(pkg -> universe.nameOf(pkg) == universe.nameOf(substitute))
            .toArray();
    boolean replacesAVersion = ofName.length == 2 && dropped(ofName).length == 1;
    boolean isOnlyNewcomer = dropped(difference).length == difference.length - 1;
    return !replacesAVersion && (!isOnlyNewcomer || removable.get(replaced));
  }

  private void noteAddable(Collection<Integer> packages) {
    for (int pkg : packages) {
      addable.set(pkg);
      all.set(pkg);
    }
  }

  private int[] dropped(int[] difference) {
    return Arrays.stream(difference).filter(planned::contains).toArray();
  }
}
