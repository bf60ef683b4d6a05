package org.lexcudf.explain.ties;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.model.request.Change;
import org.lexcudf.solve.SolveListener;

/**
 * What all optimal solutions have in common with a plan, and where they differ. A package is
 * <em>open</em> if some of them have it and some do not. Each open package is in a choice, addable,
 * removable or undecided, unless the search has not looked at all that may be addable.
 *
 * @param forced the plan's changes that every optimal solution makes
 * @param addable packages that the plan has not, and that an optimal solution can have needlessly
 * @param mayHaveMoreAddable whether there were so many that the search left out the other packages
 *     that are neither installed nor planned
 * @param removable packages of the plan that can go, with others but with nothing in their place
 * @param undecided the packages that a search which was cut short left, or null for all of them
 */
public record Ties(
    Plan plan,
    List<Change> forced,
    List<OpenChoice> choices,
    List<Integer> addable,
    boolean mayHaveMoreAddable,
    List<Integer> removable,
    @Nullable List<Integer> undecided,
    @Nullable Stopped cutShort)
    implements Finding {
  /** The short answer. */
  public enum Status {
    UNIQUE,
    TIED,
    /** The search was cut short before it found a second optimum. */
    UNDECIDED
  }

  public static Ties of(Plan plan, SolveListener listener) {
    Stopped cutShort = plan.solved().cutShort();
    return cutShort == null ? new TieFinder(plan, listener).find() : undecided(plan, cutShort);
  }

  public static Ties undecided(Plan plan, Stopped cause) {
    return new Ties(plan, List.of(), List.of(), List.of(), false, List.of(), null, cause);
  }

  public Status status() {
    if (!choices.isEmpty() || !addable.isEmpty() || !removable.isEmpty()) {
      return Status.TIED;
    }
    return cutShort == null ? Status.UNIQUE : Status.UNDECIDED;
  }
}
