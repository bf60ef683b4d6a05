package org.lexcudf.pb.format;

import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/** An OPB, WCNF or DIMACS file: constraints, and perhaps weighted literals to minimise. */
public final class PbFile {
  /** Each has its own way to print a model. */
  enum Format {
    OPB,
    CNF,
    OLD_WCNF,
    NEW_WCNF
  }

  private record Penalty(int literal, BigInteger weight) {}

  static final int MAX_VARIABLE = 100_000_000;

  public final PbProblem problem = new PbProblem();
  Format format = Format.OPB;
  boolean optimises;

  /** An OPB objective may be "max:", which is stored negated. */
  boolean maximises;

  /** By the file's variable, ours, or 0 if it does not occur. */
  private int[] literals = new int[1];

  private int fileVariables;
  private final List<Penalty> penalties = new ArrayList<>();

  private PbFile() {}

  /** Tells the format from the content. */
  public static PbFile read(InputStream input, String source) {
    PbFile file = new PbFile();
    Tokens tokens = new Tokens(input, source);
    if (tokens.isBlankFile()) {
      throw tokens.error("the input looks cut short: it is empty");
    }
    if (!tokens.opbHeader.isEmpty() || tokens.line().matches("(?s).*[x:;].*")) {
      new OpbReader(tokens, file).read();
    } else {
      new DimacsReader(tokens, file).read();
    }
    return file;
  }

  void declareVariables(int count) {
    fileVariables = Math.max(fileVariables, count);
  }

  /** Our literal for the file's variable of this number, negated if the number is negative. */
  int literal(int signedVariable) {
    int variable = Math.abs(signedVariable);
    declareVariables(variable);
    if (variable >= literals.length) {
      literals = Arrays.copyOf(literals, variable + variable / 2 + 1);
    }
    if (literals[variable] == 0) {
      literals[variable] = problem.newLiteral();
    }
    return signedVariable < 0 ? Lit.not(literals[variable]) : literals[variable];
  }

  /** A literal that is true exactly when all the given ones are. */
  int conjunction(int[] factors) {
    if (factors.length <= 1) {
      return factors.length == 0 ? Lit.TRUE : factors[0];
    }
    int all = problem.newLiteral();
    IntList reverse = IntList.of(all);
    for (int factor : factors) {
      problem.addClause(Lit.not(all), factor);
      reverse.add(Lit.not(factor));
    }
    problem.addClause(reverse);
    return all;
  }

  void penalise(int literal, BigInteger weight) {
    penalties.add(new Penalty(literal, weight));
  }

  public boolean optimises() {
    return optimises;
  }

  /**
   * The objective, cut into levels wherever the weights form a hierarchy: any two totals of the
   * heavier ones differ by more than all the lighter ones add up to. The levels add up to it.
   */
  public List<WeightedSum> levels() {
    List<Penalty> sorted =
        penalties.stream()
            .sorted(Comparator.comparing((Penalty penalty) -> penalty.weight().abs()).reversed())
            .toList();
    BigInteger lighter =
        sorted.stream()
            .map(penalty -> penalty.weight().abs())
            .reduce(BigInteger.ZERO, BigInteger::add);
    List<WeightedSum> levels = new ArrayList<>();
    WeightedSum.Builder level = new WeightedSum.Builder();
    BigInteger divisor = BigInteger.ZERO;
    for (Penalty penalty : sorted) {
      level.add(penalty.literal(), penalty.weight());
      divisor = divisor.gcd(penalty.weight());
      lighter = lighter.subtract(penalty.weight().abs());
      if (divisor.compareTo(lighter) > 0) {
        levels.add(level.build());
        level = new WeightedSum.Builder();
        divisor = BigInteger.ZERO;
      }
    }
    return levels;
  }

  /** The objective's value as the file means it. */
  public BigInteger valueIn(Model model) {
    BigInteger total =
        penalties.stream()
            .filter(penalty -> model.isTrue(penalty.literal()))
            .map(Penalty::weight)
            .reduce(BigInteger.ZERO, BigInteger::add);
    return maximises ? total.negate() : total;
  }

  /** The "v" line of the competition that uses this file's format. */
  public String valueLine(Model model) {
    StringBuilder line = new StringBuilder(format == Format.NEW_WCNF ? "v " : "v");
    for (int variable = 1; variable <= fileVariables; variable++) {
      boolean value =
          variable < literals.length && literals[variable] != 0 && model.isTrue(literals[variable]);
      if (format == Format.NEW_WCNF) {
        line.append(value ? '1' : '0');
      } else {
        line.append(value ? " " : " -").append(format == Format.OPB ? "x" : "").append(variable);
      }
    }
    return line.append(format == Format.CNF ? " 0" : "").toString();
  }
}
