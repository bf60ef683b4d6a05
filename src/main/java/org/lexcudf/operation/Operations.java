package org.lexcudf.operation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.CudfWriter;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Relaxation;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Broken;
import org.lexcudf.explain.Check;
import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.Why;
import org.lexcudf.explain.WhyNot;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.report.BreakageText;
import org.lexcudf.report.CheckText;
import org.lexcudf.report.DiffText;
import org.lexcudf.report.FrontText;
import org.lexcudf.report.Labels;
import org.lexcudf.report.PlanText;
import org.lexcudf.report.QuestionText;
import org.lexcudf.report.RefutationText;
import org.lexcudf.report.Rendering;
import org.lexcudf.solve.Export;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * The questions about a document. The command line and the API both ask them here. Each may throw
 * {@link NoAnswerException} or {@link StopSignal.Stopped}.
 */
public record Operations(Document document, Task task, SolveListener listener) {
  /** What a problem can be written as. */
  public enum Encoding {
    OPB,
    WCNF,
    CUDF
  }

  private static final int ADVICE_CONFLICTS = 5000;

  public Labels labels() {
    return new Labels(document.ecosystem());
  }

  /** Solves for a caller that will apply the answer. */
  public SolveResult solve() {
    SolveResult result = task.solve(listener);
    if (!(result instanceof SolveResult.Unknown)) {
      document.requireWhole(result.solution());
    }
    return result;
  }

  /** The plan, or why there is none. */
  public Rendering plan() {
    return plan(task.solve(listener));
  }

  public Rendering plan(SolveResult result) {
    return about(result, plan -> new PlanText(plan, labels()));
  }

  public Rendering why(Requirement asked) {
    return about(
        task.solve(listener),
        plan -> QuestionText.of(Why.of(plan, asked, document.ecosystem()::isManual), labels()));
  }

  public Rendering whyNot(Requirement asked) {
    return about(task.solve(listener), plan -> QuestionText.of(WhyNot.of(plan, asked), labels()));
  }

  private Rendering about(SolveResult result, Function<Plan, Rendering> question) {
    return settled(result) instanceof SolveResult.Solved solved
        ? question.apply(Plan.of(task, solved))
        : refute();
  }

  private SolveResult settled(SolveResult result) {
    if (result instanceof SolveResult.Unknown unknown) {
      throw new NoAnswerException(unknown.cause());
    }
    return result;
  }

  public CheckText check(SolutionReader.Claim answer) {
    return new CheckText(judge(answer), task.criteria());
  }

  private Check judge(SolutionReader.Claim answer) {
    return answer.failed()
        ? Check.ofFailure(
            settled(task.with(Criteria.NONE).solve(SolveListener.SILENT))
                instanceof SolveResult.Solved)
        : Check.of(task, answer.installation(), answer.strangers());
  }

  public DiffText diff(SolutionReader.Claim a, SolutionReader.Claim b) {
    Check first = judge(a);
    Check second = judge(b);
    boolean comparable = first.isValid() && second.isValid() && !a.failed() && !b.failed();
    return new DiffText(
        first,
        second,
        comparable ? measuredFromTheIdeal().compare(first.values(), second.values()) : null,
        task.criteria(),
        labels());
  }

  private Criteria measuredFromTheIdeal() {
    if (!task.criteria().hasRegrets()) {
      return task.criteria();
    }
    SolveResult.Solved best = (SolveResult.Solved) settled(task.solve(SolveListener.SILENT));
    if (best.cutShort() != null) {
      throw new NoAnswerException(best.cutShort());
    }
    return best.criteria();
  }

  /** Checks the packages that the requirements mean, or all if there are none. */
  public BreakageText installable(List<String> requirements, boolean ranked) {
    Document repository = document.ecosystem().repository();
    Universe universe = repository.problem().universe();
    BitSet chosen = new BitSet();
    chosen.set(0, requirements.isEmpty() ? universe.size() : 0);
    for (String text : requirements) {
      List<Integer> meant =
          Demand.of(repository.ecosystem().parse(text, ranked), universe).packages();
      if (meant.isEmpty()) {
        throw new InputException("no package matches " + Printable.quoted(text));
      }
      meant.forEach(chosen::set);
    }
    List<Broken> broken =
        Breakage.find(task.with(repository.problem()).with(Criteria.NONE), chosen, listener);
    return new BreakageText(
        broken,
        (int) chosen.stream().filter(pkg -> !universe.isHelper(pkg)).count(),
        repository.problem(),
        new Labels(repository.ecosystem()));
  }

  /** If polished, each point's solution is also the one that a person expects. */
  public FrontText front(boolean polished) {
    Front front = Front.of(task, polished, listener);
    if (front.cutShort() != null && front.points().isEmpty()) {
      throw new NoAnswerException(front.cutShort());
    }
    return new FrontText(front);
  }

  public String encode(Encoding encoding) {
    if (encoding == Encoding.CUDF && !task.problem().preferences().isEmpty()) {
      throw new InputException("CUDF cannot hold preferences; OPB and WCNF can");
    }
    return switch (encoding) {
      case OPB -> new Export(task).opb();
      case WCNF -> new Export(task).wcnf();
      case CUDF -> CudfWriter.write(task.problem());
    };
  }

  /** Why there is no solution, with the fixes and the ecosystem's advice. */
  public RefutationText refute() {
    listener.refuted();
    return new RefutationText(Refutation.of(task), labels(), advice());
  }

  private List<String> advice() {
    List<String> advice = new ArrayList<>();
    for (Relaxation relaxation : document.ecosystem().relaxations()) {
      // A relaxation numbers its packages afresh, so preferences cannot be tried on it.
      if (!task.stop().isRaised()
          && task.problem().preferences().isEmpty()
          && (advice.isEmpty() || !relaxation.isLastResort())) {
        Task relaxed =
            new Task(
                relaxation.problem(),
                Criteria.parse(relaxation.criteria()),
                SearchOptions.DEFAULT.withThreads(1),
                new StopSignal(task.stop()).afterConflicts(ADVICE_CONFLICTS));
        if (relaxed.solve(SolveListener.SILENT) instanceof SolveResult.Solved solved) {
          advice.add(relaxation.advice(solved.installation()));
        }
      }
    }
    return advice;
  }
}
