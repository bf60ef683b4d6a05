package org.lexcudf.explain.ties;

import java.util.List;
import org.lexcudf.model.request.Change;

/**
 * Equally good ways to settle some names. Putting an alternative's changes in the place of the
 * plan's gives an optimal solution.
 *
 * @param name of those names, the one that is nearest to the request
 * @param alternatives the plan's comes first
 */
public record OpenChoice(int name, List<Alternative> alternatives) {
  /**
   * One of the ways.
   *
   * @param name the one that it is known by, which it may leave unchanged
   * @param changes what it does to the choice's names, those that the plan treats otherwise first
   */
  public record Alternative(int name, List<Change> changes) {}
}
