package org.lexcudf.explain;

import java.util.List;
import java.util.OptionalInt;
import org.lexcudf.model.Change;
import org.lexcudf.model.Installation;

/**
 * Two answers to one task.
 *
 * @param order negative if the first is better, 0 if they are equally good, and absent unless both
 *     are solutions
 */
public record Diff(Check first, Check second, OptionalInt order) {
  /** The changes from the first to the second. */
  public List<Change> changes() {
    Installation from = first.installation();
    Installation to = second.installation();
    return from == null || to == null
        ? List.of()
        : Change.between(first.task().problem().universe(), from, to);
  }
}
