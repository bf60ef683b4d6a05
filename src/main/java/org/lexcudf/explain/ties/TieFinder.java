package org.lexcudf.explain.ties;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;
import org.lexcudf.slice.UnchargedPackages;
import org.lexcudf.solve.OptimalSolutions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.Task;

/**
 * Decides which packages are open. For each, it looks for one optimal solution that differs from
 * the plan in that package and in little else, so the work does not grow with the number of optima.
 */
final class TieFinder {
  /** Criteria that ignore new packages allow most of an archive, which nobody wants listed. */
  private static final int ENOUGH_ADDABLE = 100;

  /** More uncharged packages than this join the slice only if too few are addable without them. */
  private static final int FEW_UNCHARGED = 5000;

  /** This many of them are tried before all, since they usually have enough addable ones. */
  private static final int SAMPLE = 3 * ENOUGH_ADDABLE;

  private final Plan plan;
  private final Task task;
  private final Universe universe;
  private final Installation planned;
  private final SolveListener listener;
  private final Supplier<Substitutes> substitutes;
  private final OpenPackages open;

  /** The packages that are open or may be. */
  private final BitSet doubtful = new BitSet();

  /** Whether the search has come so far that {@link #doubtful} is filled. */
  private boolean knowsOptima;

  private boolean mayHaveMoreAddable;

  TieFinder(Plan plan, SolveListener listener) {
    this.plan = plan;
    this.task = plan.task();
    this.universe = task.problem().universe();
    this.planned = plan.installation();
    this.listener = listener;
    this.substitutes = Suppliers.memoize(() -> new Substitutes(task.problem(), planned));
    this.open = new OpenPackages(plan, substitutes);
  }

  Ties find() {
    listener.comparingOptima();
    return ties(Stopped.during(this::search));
  }

  private void search() {
    Slice usual = Slicer.slice(task.problem(), plan.solved().criteria(), task.stop());
    BitSet uncharged = UnchargedPackages.outside(usual, plan.solved().criteria());
    boolean hasMany = uncharged.cardinality() > FEW_UNCHARGED;
    OptimalSolutions optima =
        optimaWithin(hasMany || uncharged.isEmpty() ? usual : sliceWith(uncharged));
    int[] unfixed = optima.unfixed();
    Arrays.stream(unfixed).forEach(doubtful::set);
    if (hasMany) {
      doubtful.or(uncharged);
    }
    knowsOptima = true;

    decideThePlan(unfixed, optima);
    decideTheAbsent(unfixed, optima);
    if (hasMany) {
      BitSet sample = new BitSet();
      uncharged.stream().limit(SAMPLE).forEach(sample::set);
      decideOutside(sample);
      decideOutside(uncharged);
    }
    listener.finished("ties", open.all.cardinality() + " open packages");
  }

  private Slice sliceWith(BitSet uncharged) {
    return Slicer.including(task.problem(), plan.solved().criteria(), uncharged, task.stop());
  }

  private OptimalSolutions optimaWithin(Slice slice) {
    OptimalSolutions optima = new OptimalSolutions(task, plan.solved(), slice);
    listener.finished("optima", slice.size() + " packages");
    return optima;
  }

  /** Decides all that the plan has, and then all that it removes. */
  private void decideThePlan(int[] unfixed, OptimalSolutions optima) {
    for (int pkg : unfixed) {
      if (planned.contains(pkg)) {
        tryWithout(pkg, optima);
      }
    }
    for (int pkg : unfixed) {
      if (universe.isInstalled(pkg)) {
        decide(pkg, optima);
      }
    }
  }

  private void decideTheAbsent(int[] packages, OptimalSolutions optima) {
    for (int pkg : packages) {
      if (isUndecided(pkg) && hasEnoughAddable()) {
        mayHaveMoreAddable = true;
        return;
      }
      decide(pkg, optima);
    }
  }

  private void decideOutside(BitSet uncharged) {
    if (hasEnoughAddable()) {
      mayHaveMoreAddable = true;
    } else {
      decideTheAbsent(uncharged.stream().toArray(), optimaWithin(sliceWith(uncharged)));
    }
  }

  private boolean hasEnoughAddable() {
    return open.addable.cardinality() >= ENOUGH_ADDABLE;
  }

  private boolean isUndecided(int pkg) {
    return doubtful.get(pkg) && !open.all.get(pkg);
  }

  private void decide(int pkg, OptimalSolutions optima) {
    if (!isUndecided(pkg)) {
      return;
    }
    Optional<int[]> difference = optima.differingIn(pkg);
    if (difference.isEmpty()) {
      doubtful.clear(pkg);
    } else if (planned.contains(pkg)) {
      open.noteWithout(pkg, difference.get());
    } else {
      open.noteWith(pkg, difference.get(), optima);
    }
  }

  /** Looks for each way to do without a package of the plan. */
  private void tryWithout(int pkg, OptimalSolutions optima) {
    if (!open.removable.get(pkg)) {
      optima
          .differingIn(new int[] {pkg}, planned::contains)
          .ifPresent(difference -> open.noteWithout(pkg, difference));
    }
    decide(pkg, optima);
    if (!open.all.get(pkg)) {
      return;
    }
    for (int substitute : substitutes.get().of(pkg)) {
      // What can simply go needs no substitute, so only its undecided versions are of interest.
      boolean isVersion = universe.nameOf(substitute) == universe.nameOf(pkg);
      boolean isOfInterest = !open.removable.get(pkg) || (isVersion && isUndecided(substitute));
      if (isOfInterest && optima.mayDifferIn(substitute)) {
        optima
            .differingIn(new int[] {pkg, substitute}, any -> true)
            .ifPresent(difference -> open.noteSubstitute(pkg, substitute, difference, optima));
      }
    }
  }

  private Ties ties(@Nullable Stopped cutShort) {
    if (!knowsOptima) {
      return Ties.undecided(plan, requireNonNull(cutShort));
    }
    BitSet undecided = cutShort == null ? new BitSet() : (BitSet) doubtful.clone();
    undecided.andNot(open.all);
    return new Ties(
        plan,
        plan.changes().stream().filter(this::isForced).toList(),
        open.swaps.choices(),
        sorted(open.addable),
        mayHaveMoreAddable,
        sorted(open.removable),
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
