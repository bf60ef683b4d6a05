package org.lexcudf.explain;

import java.util.List;
import java.util.stream.Collectors;
import org.lexcudf.model.Change;
import org.lexcudf.project.Fact;
import org.lexcudf.solve.Answer;

/**
 * Wishes to give up, after which the problem has a solution.
 *
 * @param description such as: Drop "install: a" from the request
 * @param changes what that solution does
 */
public record Fix(
    List<Fact> dropped, String description, Answer.Solved solution, List<Change> changes) {
  private static final int NAMED_CHANGES = 4;

  /** The changes in one line. */
  public String result(Labels labels) {
    if (changes.size() <= NAMED_CHANGES) {
      return changes.isEmpty()
          ? "nothing changes"
          : changes.stream().map(labels::change).collect(Collectors.joining("; "));
    }
    return Change.summary(changes);
  }
}
