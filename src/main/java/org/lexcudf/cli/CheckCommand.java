package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.criteria.Term;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

/** {@code lexcudf check}. */
final class CheckCommand {
  private static final int FAULTS_SHOWN = 20;

  private CheckCommand() {}

  static int run(Session session) {
    Task task = Input.load(session).task();
    SolutionReader.Claim claim;
    try (Source source = Source.open(session.arguments.file(Operand.SOLUTION), session.terminal)) {
      claim = SolutionReader.read(source.stream(), source.name(), task.problem().universe());
    }
    if (claim.failed()) {
      return checkFailure(task, session);
    }
    List<String> faults = new ArrayList<>();
    for (String stranger : claim.strangers()) {
      faults.add(stranger + " is not in the universe");
    }
    faults.addAll(Verifier.faults(task.problem(), claim.installation()));
    if (!faults.isEmpty()) {
      return invalid(faults, session);
    }
    StringBuilder report = new StringBuilder("valid\n");
    Measurer measurer = new Measurer(task.problem(), claim.installation());
    for (Term term : task.criteria().terms()) {
      report.append("  " + term.label() + " = " + measurer.measure(term.quantity()) + "\n");
    }
    session.answer(report.toString());
    return Exit.ANSWERED;
  }

  private static int checkFailure(Task task, Session session) {
    SolveResult answer = session.solve(task.with(Criteria.NONE));
    if (answer instanceof SolveResult.Unknown unknown) {
      return session.terminal.giveUp(unknown.cause());
    } else if (answer instanceof SolveResult.Solved) {
      return invalid(List.of("the answer is FAIL, but the problem has a solution"), session);
    }
    session.answer("valid\n  the answer is FAIL, and the problem has no solution\n");
    return Exit.ANSWERED;
  }

  private static int invalid(List<String> faults, Session session) {
    StringBuilder report = new StringBuilder("invalid\n");
    for (String fault : faults.subList(0, Math.min(faults.size(), FAULTS_SHOWN))) {
      report.append("  ").append(fault).append('\n');
    }
    if (faults.size() > FAULTS_SHOWN) {
      report.append("  and " + (faults.size() - FAULTS_SHOWN) + " more faults\n");
    }
    session.answer(report.toString());
    return Exit.NO;
  }
}
