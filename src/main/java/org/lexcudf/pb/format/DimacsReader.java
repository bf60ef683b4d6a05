package org.lexcudf.pb.format;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;

/** Reads CNF, weighted CNF with a "p wcnf" line or as since 2022, and its multi-objective form. */
final class DimacsReader {
  private static final int MAX_OBJECTIVES = 1000;

  private final Tokens tokens;
  private final PbFile file;

  /** Clauses from this weight up are hard. */
  private @Nullable BigInteger top;

  private int declaredClauses;

  DimacsReader(Tokens tokens, PbFile file) {
    this.tokens = tokens;
    this.file = file;
  }

  void read() {
    file.format = PbFile.Format.NEW_WCNF;
    if (tokens.word.equals("p")) {
      header();
    }
    boolean weighted = file.format != PbFile.Format.CNF;
    if (weighted) {
      file.addObjective(false);
    }
    int count = 0;
    for (; !tokens.atEnd() && !tokens.word.equals("%"); count++) { // SATLIB's files end in "%".
      int objective = weighted && tokens.word.startsWith("o") ? objectiveIndex() : 0;
      BigInteger weight = weighted ? softWeight() : null;
      int[] clause = clause();
      if (weight == null) {
        file.problem.addClause(clause);
      } else {
        file.objectives.get(objective).add(file.conjunction(Lit.negated(clause)), weight);
      }
    }
    if (count < declaredClauses) {
      throw tokens.endsAfter(count, declaredClauses + " clauses");
    }
  }

  private void header() {
    boolean hasTop = tokens.line().strip().split("\\s+", -1).length > 4;
    tokens.advance();
    file.format = tokens.word.equals("cnf") ? PbFile.Format.CNF : PbFile.Format.OLD_WCNF;
    if (!tokens.skip("cnf") && !tokens.skip("wcnf")) {
      throw tokens.expected("\"cnf\" or \"wcnf\"");
    }
    file.variables.declare(tokens.small(0, FileVariables.MAX_NUMBER, "the number of variables"));
    tokens.advance();
    declaredClauses = tokens.small(0, Integer.MAX_VALUE, "the number of clauses");
    tokens.advance();
    if (hasTop && file.format == PbFile.Format.OLD_WCNF) {
      top = tokens.number("the weight of hard clauses");
      tokens.advance();
    }
  }

  private int objectiveIndex() {
    String what = "an objective such as \"o1\"";
    int number = tokens.small(1, MAX_OBJECTIVES, what);
    if (number < 1) {
      throw tokens.expected(what);
    }
    tokens.advance();
    while (file.objectives.size() < number) {
      file.addObjective(false);
    }
    return number - 1;
  }

  /** Reads a clause's weight, and returns null if the clause is hard. */
  private @Nullable BigInteger softWeight() {
    if (tokens.skip("h")) {
      return null;
    }
    String what = "a weight or \"h\" (plain CNF needs a \"p cnf\" line)";
    BigInteger weight = tokens.number(what);
    if (weight.signum() < 0) {
      throw tokens.expected(what);
    }
    tokens.advance();
    return top != null && weight.compareTo(top) >= 0 ? null : weight;
  }

  private int[] clause() {
    IntList literals = new IntList();
    while (true) {
      int number = tokens.small(0, FileVariables.MAX_NUMBER, "a literal, or 0 to end the clause");
      tokens.advance();
      if (number == 0) {
        return literals.toArray();
      }
      literals.add(file.variables.literal(number));
    }
  }
}
