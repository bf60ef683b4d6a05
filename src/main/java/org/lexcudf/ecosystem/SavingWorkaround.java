package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Demand;

/**
 * A setting under which a plan might lose less of what the user installed. If it does, the plan is
 * refused, and the setting is advised in its place.
 */
public interface SavingWorkaround extends Workaround {
  /** Criteria under which a solution keeps as much as it can of what the user installed. */
  Criteria keepingCriteria();

  /**
   * What a solution has to keep, now that the setting has shown that it can be kept. There is
   * nothing if the setting does not help.
   *
   * @param plan the best solution without the setting
   * @param saved the best solution of {@link #document}
   */
  List<Demand> safeguards(Installation plan, Installation saved);
}
