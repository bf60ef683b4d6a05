package org.lexcudf.pb.encode;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/** Clauses as other solvers expect them. */
public final class Clauses {
  private Clauses() {}

  /** The clause without constants and repeats, or nothing if it always holds. */
  public static Optional<int[]> simplified(int[] clause) {
    int[] literals =
        Arrays.stream(clause).filter(literal -> literal != Lit.FALSE).sorted().distinct().toArray();
    for (int i = 0; i < literals.length; i++) {
      if (literals[i] == Lit.TRUE || (i > 0 && literals[i - 1] == Lit.not(literals[i]))) {
        return Optional.empty();
      }
    }
    return Optional.of(literals);
  }

  /** The same problem, with clauses over further variables in place of its linear constraints. */
  public static PbProblem only(PbProblem problem) {
    PbProblem clauses = new PbProblem();
    clauses.ensureVariables(problem.variableCount());
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      clauses.addClause(problem.clause(clause));
    }
    for (Linear linear : problem.linears()) {
      long total = Arrays.stream(linear.coefficients).sum();
      int[] failures = Lit.negated(linear.literals);
      if (total < linear.degree) {
        clauses.addClause();
      } else if (total == failures.length && linear.degree == total - 1) {
        atMostOne(clauses, failures);
      } else {
        List<BigInteger> weights =
            Arrays.stream(linear.coefficients).mapToObj(BigInteger::valueOf).toList();
        BigInteger room = BigInteger.valueOf(total - linear.degree);
        Adders.atMostIf(clauses, Lit.TRUE, IntList.of(failures), weights, room);
      }
    }
    return clauses;
  }

  /** The sequential encoding (Sinz, 2005). */
  private static void atMostOne(ConstraintSink sink, int[] literals) {
    int earlier = literals[0];
    for (int i = 1; i < literals.length; i++) {
      sink.addClause(Lit.not(earlier), Lit.not(literals[i]));
      if (i < literals.length - 1) {
        int upToHere = sink.newLiteral();
        sink.addClause(Lit.not(earlier), upToHere);
        sink.addClause(Lit.not(literals[i]), upToHere);
        earlier = upToHere;
      }
    }
  }
}
