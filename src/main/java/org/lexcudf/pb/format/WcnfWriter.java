package org.lexcudf.pb.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Clauses;

/** Writes a problem as weighted MaxSAT, with the "p wcnf" line that all solvers read. */
public final class WcnfWriter {
  private WcnfWriter() {}

  /** The file has the objective's optimum, less a negative offset, which WCNF cannot state. */
  public static String write(PbProblem problem, WeightedSum objective, List<String> comments) {
    PbProblem hard = Clauses.only(problem);
    int never = hard.newLiteral();
    hard.addClause(Lit.not(never));
    BigInteger constant = objective.offset().max(BigInteger.ZERO);
    BigInteger top = objective.span().add(constant).add(BigInteger.ONE);
    List<String> lines = new ArrayList<>();
    for (int clause = 0; clause < hard.clauseCount(); clause++) {
      Clauses.simplified(hard.clause(clause))
          .ifPresent(
              literals ->
                  lines.add(line(top, literals.length == 0 ? new int[] {never} : literals)));
    }
    for (int i = 0; i < objective.size(); i++) {
      lines.add(line(objective.weight(i), Lit.not(objective.literal(i))));
    }
    if (constant.signum() > 0) {
      lines.add(line(constant, never));
    }
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append("c ").append(comment).append('\n'));
    text.append(
        "c add " + objective.offset().subtract(constant) + " to a cost to get the objective\n");
    text.append("p wcnf " + (hard.variableCount() - 1) + " " + lines.size() + " " + top + "\n");
    lines.forEach(text::append);
    return text.toString();
  }

  private static String line(BigInteger weight, int... literals) {
    StringBuilder line = new StringBuilder().append(weight);
    for (int literal : literals) {
      line.append(Lit.isNegated(literal) ? " -" : " ").append(Lit.variable(literal));
    }
    return line.append(" 0\n").toString();
  }
}
