package org.lexcudf.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.model.Change;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;
import org.lexcudf.slice.UnchargedPackages;
import org.lexcudf.solve.OptimalSolutions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Decides which packages are open. For each, it looks for one optimal solution that differs from
 * the plan in that package and in little else, so the work does not grow with the number of optima.
 */
final class TieFinder {
  /**
   * Criteria that do not count new packages allow most of an archive, which nobody wants listed.
   */
  private static final int ENOUGH_ADDABLE = 100;

  /** More uncharged packages than this join the slice only if too few are addable without them. */
  private static final int FEW_UNCHARGED = 5000;

  /** So many of them are tried before all, since they usually have enough addable ones. */
  private static final int SAMPLE = 3 * ENOUGH_ADDABLE;

  private final Plan plan;
  private final Task task;
  private final Universe universe;
  private final Installation planned;
  private final SolveListener listener;
  private final Supplier<Substitutes> substitutes;
  private final ChoiceGrouper swaps;

  private final BitSet open = new BitSet();
  private final BitSet addable = new BitSet();
  private final BitSet removable = new BitSet();
  private boolean mayHaveMoreAddable;

  /** Whether the search has come so far that {@link #doubtful} is filled. */
  private boolean knowsOptima;

  /** The packages that are open or may be. */
  private final BitSet doubtful = new BitSet();

  TieFinder(Plan plan, SolveListener listener) {
    this.plan = plan;
    this.task = plan.task();
    this.universe = task.problem().universe();
    this.planned = plan.solved().installation();
    this.listener = listener;
    this.substitutes = Suppliers.memoize(() -> new Substitutes(task.problem(), planned));
    this.swaps = new ChoiceGrouper(plan, substitutes);
  }

  Ties find() {
    listener.comparingOptima();
    try {
      search();
      return ties(null);
    } catch (StopSignal.Stopped e) {
      return ties(SolveResult.Interruption.STOPPED);
    } catch (OutOfMemoryError e) {
      return ties(SolveResult.Interruption.OUT_OF_MEMORY);
    }
  }

  private void search() {
    Slice usual = Slicer.slice(task.problem(), task.criteria(), task.stop());
    BitSet uncharged = UnchargedPackages.outside(usual, task.criteria());
    boolean hasMany = uncharged.cardinality() > FEW_UNCHARGED;
    OptimalSolutions optima =
        optimaWithin(hasMany || uncharged.isEmpty() ? usual : sliceWith(uncharged));
    int[] unfixed = optima.unfixed();
    Arrays.stream(unfixed).forEach(doubtful::set);
    if (hasMany) {
      doubtful.or(uncharged);
    }
    knowsOptima = true;

    for (int pkg : unfixed) {
      if (planned.contains(pkg)) {
        tryWithout(pkg, optima);
      } else if (universe.isInstalled(pkg)) {
        decide(pkg, optima);
      }
    }
    decideTheAbsent(unfixed, optima);
    if (hasMany) {
      BitSet sample = new BitSet();
      uncharged.stream().limit(SAMPLE).forEach(sample::set);
      decideOutside(sample);
      decideOutside(uncharged);
    }
    listener.finished("ties", open.cardinality() + " open packages");
  }

  private void decideOutside(BitSet uncharged) {
    if (hasEnoughAddable()) {
      mayHaveMoreAddable = true;
    } else {
      decideTheAbsent(uncharged.stream().toArray(), optimaWithin(sliceWith(uncharged)));
    }
  }

  private Slice sliceWith(BitSet uncharged) {
    return Slicer.including(task.problem(), task.criteria(), uncharged, task.stop());
  }

  private OptimalSolutions optimaWithin(Slice slice) {
    OptimalSolutions optima = new OptimalSolutions(task, plan.solved(), slice);
    listener.finished("optima", slice.size() + " packages");
    return optima;
  }

  private void decideTheAbsent(int[] packages, OptimalSolutions optima) {
    for (int pkg : packages) {
      if (open.get(pkg) || !doubtful.get(pkg)) {
        continue;
      } else if (hasEnoughAddable()) {
        mayHaveMoreAddable = true;
        return;
      }
      decide(pkg, optima);
    }
  }

  private boolean hasEnoughAddable() {
    return addable.cardinality() >= ENOUGH_ADDABLE;
  }

  /** Tells whether a package is open. */
  private boolean decide(int pkg, OptimalSolutions optima) {
    if (open.get(pkg)) {
      return true;
    }
    Optional<int[]> difference = optima.differingIn(pkg);
    if (difference.isPresent()) {
      note(difference.get(), pkg, pkg, optima);
    } else {
      doubtful.clear(pkg);
    }
    return difference.isPresent();
  }

  /** Looks for each way to do without a package of the plan. */
  private void tryWithout(int pkg, OptimalSolutions optima) {
    if (!removable.get(pkg)) {
      optima
          .differingIn(new int[] {pkg}, planned::contains)
          .ifPresent(difference -> note(difference, pkg, pkg, optima));
    }
    if (!decide(pkg, optima)) {
      return;
    }
    for (int substitute : substitutes.get().of(pkg)) {
      // What can go without a substitute needs none, so only its undecided versions are of
      // interest.
      boolean isOfInterest =
          !removable.get(pkg) || (isSameName(pkg, substitute) && !open.get(substitute));
      if (isOfInterest && !optima.isFixed(substitute)) {
        optima
            .differingIn(new int[] {pkg, substitute}, any -> true)
            .ifPresent(difference -> note(difference, substitute, pkg, optima));
      }
    }
  }

  /**
   * Takes note of an optimal solution that was sought for its difference in one package.
   *
   * @param subject the package that the sought one was to replace, or else that one itself
   */
  private void note(int[] difference, int sought, int subject, OptimalSolutions optima) {
    int[] dropped = Arrays.stream(difference).filter(planned::contains).toArray();
    if (dropped.length == difference.length) {
      Arrays.stream(difference).forEach(removable::set);
    } else if (dropped.length == 0) {
      Arrays.stream(difference).forEach(addable::set);
    } else {
      int replaced = planned.contains(subject) ? subject : dropped[dropped.length - 1];
      Optional<int[]> smaller = withoutNeedless(difference, dropped, sought, optima);
      if (smaller.isPresent()) {
        Sets.difference(setOf(difference), setOf(smaller.get())).forEach(addable::set);
        note(smaller.get(), replaced, replaced, optima);
      } else {
        swaps.add(difference, replaced);
      }
    }
    Arrays.stream(difference).forEach(open::set);
  }

  /**
   * The same solution without the sought package, if that is optimal too. A version that replaces
   * another of its name counts as needed, even where the name could go.
   */
  private Optional<int[]> withoutNeedless(
      int[] difference, int[] dropped, int sought, OptimalSolutions optima) {
    if (planned.contains(sought)
        || (Arrays.stream(difference).filter(pkg -> isSameName(pkg, sought)).count() == 2
            && Arrays.stream(dropped).anyMatch(pkg -> isSameName(pkg, sought)))) {
      return Optional.empty();
    }
    Set<Integer> members = setOf(difference);
    return optima.differingIn(dropped, pkg -> pkg != sought && members.contains(pkg));
  }

  private static Set<Integer> setOf(int[] packages) {
    return new HashSet<>(Ints.asList(packages));
  }

  private boolean isSameName(int first, int second) {
    return universe.nameOf(first) == universe.nameOf(second);
  }

  private Ties ties(SolveResult.@Nullable Interruption cutShort) {
    if (!knowsOptima) {
      return Ties.undecided(plan, requireNonNull(cutShort));
    }
    BitSet undecided = cutShort == null ? new BitSet() : (BitSet) doubtful.clone();
    undecided.andNot(open);
    return new Ties(
        plan,
        plan.changes().stream().filter(this::isForced).toList(),
        swaps.choices(),
        sorted(addable),
        mayHaveMoreAddable,
        sorted(removable),
        sorted(undecided),
        cutShort);
  }

  private boolean isForced(Change change) {
    return Stream.concat(change.before().stream(), change.after().stream())
        .noneMatch(pkg -> universe.isInstalled(pkg) != planned.contains(pkg) && doubtful.get(pkg));
  }

  private List<Integer> sorted(BitSet packages) {
    return new Installation(packages).sorted(universe);
  }
}
