package org.lexcudf.explain.plan;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Finding;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.solve.TermMeasure;

/** A solution, with the cause of each change. The causes are worked out on first use. */
public final class Plan implements Finding {
  private final Task task;
  private final SolveResult.Solved solved;
  private final Criteria usersCriteria;
  private final Supplier<Causes> causes;
  private final Supplier<List<Omission>> omissions = Suppliers.memoize(() -> Omission.of(this));

  private final Supplier<List<KeptBack>> keptBack =
      Suppliers.memoize(() -> new KeptBackFinder(this).findAll());

  /** {@code usersCriteria} are those of the task's criteria that the user gave, if any. */
  public Plan(Task task, SolveResult.Solved solved, Criteria usersCriteria) {
    this.usersCriteria = usersCriteria;
    this.task = task;
    this.solved = solved;
    this.causes =
        Suppliers.memoize(
            () -> new Causes(task.problem(), task.criteria(), installation(), solved.unneeded()));
  }

  public Task task() {
    return task;
  }

  public SolveResult.Solved solved() {
    return solved;
  }

  public Document document() {
    return task.document();
  }

  public Universe universe() {
    return task.problem().universe();
  }

  public Installation installation() {
    return solved.installation();
  }

  public List<Change> changes() {
    return Change.between(universe(), installation());
  }

  /** The measures that tell a person something: those asked for, not zero, or not proven. */
  public List<TermMeasure> notableMeasures() {
    List<Term> asked = usersCriteria.terms();
    return solved.measures().stream()
        .filter(each -> asked.contains(each.term()) || each.value().signum() != 0 || !each.proven())
        .toList();
  }

  public Causes causes() {
    return causes.get();
  }

  /** The optional entries that it leaves out. Their reasons are looked for on the first call. */
  public List<Omission> omissions() {
    return omissions.get();
  }

  /** The requested upgrades that it does not make. Their causes are found on the first call. */
  public List<KeptBack> keptBack() {
    return keptBack.get();
  }

  /** The plan as the search found it, with the packages that nothing needs. */
  public Plan beforeSweep() {
    return solved.swept().isEmpty() ? this : new Plan(task, solved.beforeSweep(), usersCriteria);
  }

  /** Does the searches that otherwise wait until they are asked for, while there is still time. */
  public Plan withReasons() {
    omissions();
    keptBack();
    return this;
  }
}
