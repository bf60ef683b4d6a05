package org.lexcudf.pb.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Clauses;

/** Writes a problem in the format of the pseudo-Boolean competition. Variable k is "xk". */
public final class OpbWriter {
  private final StringBuilder text = new StringBuilder();

  /** A last variable, fixed to true, that stands for constants. */
  private final int one;

  private OpbWriter(int one) {
    this.one = one;
  }

  public static String write(PbProblem problem, WeightedSum objective, List<String> comments) {
    OpbWriter writer = new OpbWriter(problem.variableCount());
    StringBuilder text = writer.text;
    if (objective.size() > 0 || objective.offset().signum() != 0) {
      text.append("min: ");
      BigInteger constant = objective.offset();
      for (int i = 0; i < objective.size(); i++) {
        constant = constant.add(writer.term(objective.literal(i), objective.weight(i)));
      }
      writer.term(Lit.of(writer.one), constant);
      text.append(";\n");
    }
    List<Linear> constraints =
        new ArrayList<>(List.of(Linear.atLeast(1, new int[] {Lit.of(writer.one)})));
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      Clauses.simplified(problem.clause(clause))
          .ifPresent(literals -> constraints.add(Linear.atLeast(1, literals)));
    }
    constraints.addAll(problem.linears());
    constraints.forEach(writer::constraint);
    StringBuilder head =
        new StringBuilder(
            "* #variable= " + writer.one + " #constraint= " + constraints.size() + "\n");
    comments.forEach(comment -> head.append("* ").append(comment).append('\n'));
    return head.append(text).toString();
  }

  private void constraint(Linear constraint) {
    BigInteger degree = BigInteger.valueOf(constraint.degree);
    if (constraint.literals.length == 0) {
      degree = degree.subtract(term(Lit.FALSE, BigInteger.ONE));
    }
    for (int i = 0; i < constraint.literals.length; i++) {
      degree =
          degree.subtract(
              term(constraint.literals[i], BigInteger.valueOf(constraint.coefficients[i])));
    }
    text.append(">= ").append(degree).append(" ;\n");
  }

  /** Not every solver reads negated literals, so w * (1 - x) is written -w * x; returns the w. */
  private BigInteger term(int literal, BigInteger weight) {
    BigInteger signed = Lit.isNegated(literal) ? weight.negate() : weight;
    if (signed.signum() != 0) {
      text.append(signed.signum() > 0 ? "+" : "").append(signed).append(" x");
      text.append(Lit.variable(literal) == 0 ? one : Lit.variable(literal)).append(' ');
    }
    return Lit.isNegated(literal) ? weight : BigInteger.ZERO;
  }
}
