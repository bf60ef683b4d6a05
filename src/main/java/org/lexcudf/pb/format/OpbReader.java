package org.lexcudf.pb.format;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;

/**
 * Reads OPB and WBO, the formats of the pseudo-Boolean competition, with products, numbers of any
 * size, any names and several objectives.
 */
record OpbReader(Tokens tokens, PbFile file) {
  private static final Pattern HEADER =
      Pattern.compile("#variable= *(\\d{1,8}) +#constraint= *(\\d{1,9})\\b");
  private static final List<String> RELATIONS = List.of(">=", "<=", "=", ">", "<", "!=");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final CharMatcher LETTER =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.is('_'))
          .precomputed();

  /** A name has no signs, so that "x1+2" is an error and not a name. */
  private static final CharMatcher IN_NAME =
      LETTER.or(DIGIT).or(CharMatcher.anyOf("[](){},.#$@^'")).precomputed();

  /** The sum is at most the limit. */
  private record Ceiling(WeightedSum sum, BigInteger limit) {
    Ceiling opposite() {
      return new Ceiling(
          new WeightedSum.Builder().add(sum, BigInteger.ONE.negate()).build(), limit.not());
    }
  }

  void read() {
    Matcher header = HEADER.matcher(tokens.opbHeader);
    boolean declared = header.find();
    file.variables.declare(declared ? Integer.parseInt(header.group(1)) : 0);
    int count = tokens.skip("soft:") ? readWbo() : readOpb();
    if (declared && count < Integer.parseInt(header.group(2))) {
      throw tokens.endsAfter(count, header.group(2) + " constraints");
    }
  }

  /** Returns the number of constraints. */
  private int readOpb() {
    while (tokens.word.equals("min:") || tokens.word.equals("max:")) {
      terms(file.addObjective(tokens.advance().equals("max:"))::add);
      finishStatement();
    }
    int count = 0;
    for (; !tokens.atEnd(); count++) {
      constraint(true);
    }
    return count;
  }

  /** The cost of the soft constraints that fail must stay below the top, if there is one. */
  private int readWbo() {
    PbObjective cost = file.addObjective(false);
    BigInteger top = tokens.word.equals(";") ? null : number();
    finishStatement();
    int count = 0;
    for (; !tokens.atEnd(); count++) {
      BigInteger weight = tokens.skip("[") ? number() : null;
      if (weight != null && (weight.signum() < 0 || !tokens.skip("]"))) {
        throw tokens.expected("a weight such as \"[2]\"");
      }
      boolean hard = weight == null || (top != null && weight.compareTo(top) >= 0);
      cost.add(Lit.not(constraint(hard)), requireNonNullElse(weight, BigInteger.ZERO));
    }
    if (top != null) {
      Bounds.atMost(file.problem, cost.cost(), top.subtract(BigInteger.ONE));
    }
    return count;
  }

  /** Returns a literal that is true exactly when the constraint holds. */
  private int constraint(boolean hard) {
    WeightedSum.Builder left = new WeightedSum.Builder();
    terms(left::add);
    if (!RELATIONS.contains(tokens.word) || tokens.isFollowedBy('=')) {
      throw tokens.expected("a term such as \"+2 x1\", or a relation such as \">=\"");
    }
    String relation = tokens.advance();
    Ceiling atMost = new Ceiling(left.build(), number());
    Ceiling below = new Ceiling(atMost.sum(), atMost.limit().subtract(BigInteger.ONE));
    finishStatement();
    List<Ceiling> all =
        switch (relation) {
          case "<=" -> List.of(atMost);
          case "<" -> List.of(below);
          case ">" -> List.of(atMost.opposite());
          case ">=" -> List.of(below.opposite());
          default -> List.of(atMost, below.opposite());
        };
    if (hard && !relation.equals("!=")) {
      all.forEach(ceiling -> Bounds.atMost(file.problem, ceiling.sum(), ceiling.limit()));
      return Lit.TRUE;
    }
    int inside = file.conjunction(all.stream().mapToInt(this::reify).toArray());
    int holds = relation.equals("!=") ? Lit.not(inside) : inside;
    if (hard) {
      file.problem.addClause(holds);
    }
    return hard ? Lit.TRUE : holds;
  }

  private int reify(Ceiling ceiling) {
    int holds = file.problem.newLiteral();
    Ceiling opposite = ceiling.opposite();
    Bounds.atMostIf(file.problem, holds, ceiling.sum(), ceiling.limit());
    Bounds.atMostIf(file.problem, Lit.not(holds), opposite.sum(), opposite.limit());
    return holds;
  }

  private BigInteger number() {
    BigInteger number = tokens.number("a whole number");
    tokens.advance();
    return number;
  }

  private void terms(BiConsumer<Integer, BigInteger> target) {
    while (!tokens.atEnd() && "+-0123456789".indexOf(tokens.word.charAt(0)) >= 0) {
      BigInteger weight = number();
      IntList factors = new IntList(1);
      do {
        tokens.skip("*");
        factors.add(literal());
      } while (!tokens.atEnd()
          && (LETTER.matches(tokens.word.charAt(0))
              || tokens.word.startsWith("~")
              || tokens.word.equals("*")));
      target.accept(file.conjunction(factors.toArray()), weight);
    }
  }

  private int literal() {
    String what = "a variable such as \"x1\" or \"~x1\"";
    int start = tokens.word.startsWith("~") ? 1 : 0;
    String name = tokens.word.substring(start);
    if (name.isEmpty() || !LETTER.matches(name.charAt(0)) || !IN_NAME.matchesAllOf(name)) {
      throw tokens.expected(what);
    }
    // A name such as "x01" is another than "x1".
    boolean numbered =
        name.length() > 1
            && name.charAt(0) == 'x'
            && name.charAt(1) != '0'
            && DIGIT.matchesAllOf(name.substring(1));
    int literal =
        numbered
            ? file.variables.literal(tokens.small(start + 1, FileVariables.MAX_NUMBER, what))
            : file.variables.literal(name);
    tokens.advance();
    return start == 0 ? literal : Lit.not(literal);
  }

  private void finishStatement() {
    if (!tokens.skip(";")) {
      throw tokens.expected("\";\"");
    }
  }
}
