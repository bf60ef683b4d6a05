package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Requirement;

/** What a {@link Policy} makes of one request. */
public interface Interpretation {
  Problem problem();

  /** The criteria to use if the user gives none. */
  Criteria criteria();

  /** The same packages once a solution is installed. */
  Ecosystem after(Installation solution);

  /**
   * Settings that could give the request a solution if it has none, the mildest first.
   *
   * @param blamed the entries to install that have a part in that
   */
  default List<Workaround> workarounds(List<Requirement> blamed) {
    return List.of();
  }

  /** The settings to try before a plan that the policy's own criteria chose is offered. */
  default List<Rescue> rescues(Installation plan) {
    return List.of();
  }
}
