package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;

/** The settings of an ecosystem's own tool that a user could change for a request. */
public interface Workarounds {
  Workarounds NONE = new Workarounds() {};

  /**
   * Settings that could give the request a solution if it has none, the mildest first.
   *
   * @param blamed the entries to install that have a part in that
   */
  default List<Workaround> forRefusal(List<Requirement> blamed) {
    return List.of();
  }

  /** The settings to try before a plan that the policy's own criteria chose is offered. */
  default List<SavingWorkaround> againstLosses(Installation plan) {
    return List.of();
  }
}
