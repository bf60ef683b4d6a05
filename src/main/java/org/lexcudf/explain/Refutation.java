package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.base.StopSignal;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Why a request has no solution, and what would give it one.
 *
 * @param advice the ecosystem's settings that would
 */
public record Refutation(Document document, Core core, Fixes fixes, List<Workaround.Advice> advice)
    implements Finding {
  private static final long BRIEF_WORK = 5_000_000;
  private static final int BRIEF_CONFLICTS = 10_000;
  private static final long FULL_WORK = 15_000_000;
  private static final long WORK_PER_PACKAGE = 100;
  private static final int FULL_CONFLICTS = 100_000;
  private static final int ADVICE_CONFLICTS = 5000;

  /**
   * A minimal core, the smallest fixes and advice, or as much as is found before the task is
   * stopped.
   */
  public static Refutation of(Task task) {
    Core core =
        core(task, FULL_WORK + WORK_PER_PACKAGE * task.problem().universe().size(), FULL_CONFLICTS);
    return new Refutation(task.document(), core, fixes(task), advice(task));
  }

  /** A core alone, found with a small effort. */
  public static Refutation brief(Task task) {
    return new Refutation(
        task.document(), core(task, BRIEF_WORK, BRIEF_CONFLICTS), Fixes.UNKNOWN, List.of());
  }

  private static Core core(Task task, long work, int conflicts) {
    try {
      return CoreFinder.find(
          task.problem(), work, new StopSignal(task.stop()).afterConflicts(conflicts));
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return Core.UNKNOWN;
    }
  }

  private static Fixes fixes(Task task) {
    try {
      return FixFinder.find(task);
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return Fixes.UNKNOWN;
    }
  }

  private static List<Workaround.Advice> advice(Task task) {
    List<Workaround.Advice> advice = new ArrayList<>();
    for (Workaround workaround : task.document().interpretation().workarounds()) {
      if (!task.stop().isRaised() && (advice.isEmpty() || !workaround.isLastResort())) {
        Task attempt =
            Task.of(
                workaround.document(),
                workaround.criteria(),
                SearchOptions.DEFAULT.withThreads(1),
                new StopSignal(task.stop()).afterConflicts(ADVICE_CONFLICTS));
        if (attempt.solve(SolveListener.SILENT) instanceof SolveResult.Solved solved) {
          advice.add(workaround.advice(solved.installation()));
        }
      }
    }
    return advice;
  }

  public Problem problem() {
    return document.problem();
  }

  public List<Claim> claims() {
    return Claim.merge(core.facts(), problem(), false);
  }

  /**
   * The packages that the argument rests on: the subjects of its claims, and what nearly meets one.
   */
  public Set<Integer> packages() {
    Set<Integer> packages = new LinkedHashSet<>();
    for (Claim claim : claims()) {
      packages.addAll(claim.subjects().packages());
      if (claim.kind() == Fact.Kind.DEPENDS || claim.kind().isEntry()) {
        if (Step.needing(claim, problem()).point() instanceof Step.Unmatched unmatched) {
          unmatched.nearMisses().stream()
              .filter(miss -> miss.hidden() == null)
              .forEach(miss -> packages.add(miss.pkg()));
        }
      }
    }
    return packages;
  }

  /** The whole argument, as a tree for each wish. Its claims cannot all hold. */
  public List<Step> steps() {
    return Argument.of(claims(), problem());
  }

  /** A shorter argument, in which dependencies that differ only in their bounds are one claim. */
  public List<Step> outline() {
    return Argument.of(Claim.merge(core.facts(), problem(), true), problem());
  }
}
