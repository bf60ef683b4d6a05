package org.lexcudf.explain.fix;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.explain.core.Core;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Fact;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * A setting of the ecosystem's own tool, under which the request has a solution.
 *
 * @param solution the one that the user then gets
 */
public record SettingFix(Workaround.Advice advice, Document fixed, SolveResult.Solved solution)
    implements Suggestion {
  /** The workarounds that help, for a task with a core. */
  static List<SettingFix> find(Task task, Core core) {
    List<Requirement> blamed =
        core.facts().stream()
            .filter(fact -> fact.kind() == Fact.Kind.INSTALL)
            .map(fact -> fact.requirement(task.problem()))
            .filter(entry -> !entry.isHypothetical())
            .toList();
    List<SettingFix> found = new ArrayList<>();
    for (Workaround workaround :
        task.document().interpretation().workarounds().forRefusal(blamed)) {
      if (!task.stop().isRaised()
          && workaround.addsTo(Lists.transform(found, SettingFix::advice))) {
        attempt(workaround, task).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<SettingFix> attempt(Workaround workaround, Task task) {
    Criteria sparing = workaround.sparingCriteria();
    Task asked = task.about(workaround.document());
    if (!(FixEffort.solve(sparing == null ? asked : asked.with(sparing))
        instanceof SolveResult.Solved solved)) {
      return Optional.empty();
    }
    Optional<Workaround> advised = workaround.narrowedTo(solved.installation());
    if (!advised.equals(Optional.of(workaround))) {
      return advised.flatMap(other -> attempt(other, task));
    }
    return Optional.of(
        new SettingFix(workaround.advice(solved.installation()), asked.document(), solved));
  }

  @Override
  public Rank rank() {
    return advice.levers().contains(Workaround.Lever.VERSION) ? Rank.OTHER_VERSION : Rank.RULE;
  }
}
