package org.lexcudf.pb.format;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;

/** Reads the format of the pseudo-Boolean competition, with products and numbers of any size. */
final class OpbReader {
  private static final Pattern HEADER =
      Pattern.compile("#variable= *(\\d{1,8}) +#constraint= *(\\d{1,9})\\b");

  private final Tokens tokens;
  private final PbFile file;

  OpbReader(Tokens tokens, PbFile file) {
    this.tokens = tokens;
    this.file = file;
  }

  void read() {
    Matcher header = HEADER.matcher(tokens.opbHeader);
    boolean declared = header.find();
    file.declareVariables(declared ? Integer.parseInt(header.group(1)) : 0);
    file.maximises = tokens.skip("max:");
    file.optimises = file.maximises || tokens.skip("min:");
    if (file.optimises) {
      terms((literal, weight) -> file.penalise(literal, file.maximises ? weight.negate() : weight));
      finishStatement();
    }
    int count = 0;
    for (; !tokens.atEnd(); count++) {
      constraint();
    }
    if (declared && count < Integer.parseInt(header.group(2))) {
      throw tokens.error(
          "the file ends after "
              + count
              + " of the "
              + header.group(2)
              + " constraints that it declares");
    }
  }

  private void constraint() {
    WeightedSum.Builder left = new WeightedSum.Builder();
    WeightedSum.Builder negated = new WeightedSum.Builder();
    terms(
        (literal, weight) -> {
          left.add(literal, weight);
          negated.add(literal, weight.negate());
        });
    if (!List.of(">=", "<=", "=").contains(tokens.word)) {
      throw tokens.expected("a term such as \"+2 x1\", or \">=\", \"<=\" or \"=\"");
    }
    String relation = tokens.advance();
    BigInteger bound = tokens.number("a whole number");
    tokens.advance();
    if (!relation.equals(">=")) {
      Bounds.atMost(file.problem, left.build(), bound);
    }
    if (!relation.equals("<=")) {
      Bounds.atMost(file.problem, negated.build(), bound.negate());
    }
    finishStatement();
  }

  private void terms(BiConsumer<Integer, BigInteger> target) {
    while (!tokens.atEnd() && "+-0123456789".indexOf(tokens.word.charAt(0)) >= 0) {
      BigInteger weight = tokens.number("a whole number");
      tokens.advance();
      IntList factors = new IntList();
      do {
        tokens.skip("*");
        factors.add(literal());
      } while (tokens.word.startsWith("x")
          || tokens.word.startsWith("~")
          || tokens.word.equals("*"));
      target.accept(file.conjunction(factors.toArray()), weight);
    }
  }

  private int literal() {
    String what = "a variable such as \"x1\" or \"~x1\"";
    boolean negated = tokens.word.startsWith("~");
    int variable =
        tokens.word.startsWith(negated ? "~x" : "x")
            ? tokens.small(negated ? 2 : 1, PbFile.MAX_VARIABLE, what)
            : 0;
    if (variable <= 0) {
      throw tokens.expected(what);
    }
    tokens.advance();
    return file.literal(negated ? -variable : variable);
  }

  private void finishStatement() {
    if (!tokens.skip(";")) {
      throw tokens.expected("\";\"");
    }
  }
}
