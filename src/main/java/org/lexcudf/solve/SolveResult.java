package org.lexcudf.solve;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Installation;

/** What a solve came to. */
public sealed interface SolveResult {
  /** The solution, if there is one. */
  default @Nullable Installation solution() {
    return this instanceof Solved solved ? solved.installation() : null;
  }

  /**
   * A verified solution.
   *
   * @param criteria those of the task, with the ideal point of each balance that was reached
   * @param degrees how well it meets each preference
   * @param cutShort null if the solution is proven optimal
   * @param swept the packages that were taken out after the search, since nothing needs them. The
   *     measures are those of the solution with them.
   * @param unneeded all that go because nothing needs them, swept or not
   */
  record Solved(
      Installation installation,
      Criteria criteria,
      List<TermMeasure> measures,
      List<Integer> degrees,
      @Nullable Stopped cutShort,
      List<Integer> swept,
      List<Integer> unneeded)
      implements SolveResult {
    /** The same solution, which lacks these packages because nothing needs them. */
    public Solved lacking(List<Integer> needless) {
      return with(installation, swept, needless);
    }

    /** The solution as the search found it. */
    public Solved beforeSweep() {
      BitSet members = installation.toBitSet();
      swept.forEach(members::set);
      return swept.isEmpty() ? this : with(new Installation(members), List.of(), List.of());
    }

    Solved with(Installation other, List<Integer> takenOut, List<Integer> needless) {
      return new Solved(other, criteria, measures, degrees, cutShort, takenOut, needless);
    }
  }

  /**
   * A proof that there is no solution.
   *
   * @param refuted the task to explain, which has safeguards if the policy has refused a plan
   */
  record Impossible(Task refuted) implements SolveResult {}

  /** Neither a solution nor a proof. */
  record Unknown(Stopped cause) implements SolveResult {}
}
