package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.criteria.Term;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.model.Problem;
import org.lexcudf.solve.Answer;
import org.lexcudf.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lexcudf check}. */
@Command(name = "check", description = "Says whether a solution is valid, and what it measures.")
final class CheckCommand implements Job {
  private static final int FAULTS_SHOWN = 20;

  @Parameters(index = "0", paramLabel = "IN", description = "The problem.")
  String input = "";

  @Parameters(index = "1", paramLabel = "SOLUTION", description = "Any solver's answer to it.")
  String solution = "";

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "CRITERIA",
      description = "What to measure.")
  @Nullable String criteria;

  @Override
  public int run(Session session) {
    Task task = session.load(input, criteria, Loader.Accepts.CUDF);
    SolutionReader.Claim claim;
    try (Source source = Source.open(solution, session.terminal)) {
      claim = SolutionReader.read(source.stream(), source.name(), task.problem().universe());
    }
    if (claim.failed()) {
      return checkFailure(task.problem(), session);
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

  private static int checkFailure(Problem problem, Session session) {
    Answer answer = session.solve(new Task(problem, Criteria.NONE, "none"));
    if (answer instanceof Answer.Unknown unknown) {
      return session.giveUp(unknown.cause());
    } else if (answer instanceof Answer.Solved) {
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
