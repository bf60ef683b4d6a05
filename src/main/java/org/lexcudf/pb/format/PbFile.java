package org.lexcudf.pb.format;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;

/** An OPB, WBO, WCNF, MCNF or DIMACS file: constraints, and any number of objectives. */
public final class PbFile {
  /** The formats, each of which has its own way to print a model. */
  enum Format {
    OPB,
    CNF,
    OLD_WCNF,
    NEW_WCNF
  }

  static final int MAX_VARIABLE = 100_000_000;

  public final PbProblem problem = new PbProblem();
  Format format = Format.OPB;
  public final List<PbObjective> objectives = new ArrayList<>();

  /** For each variable of the file, our literal for it, or 0 if it does not occur. */
  private int[] literals = new int[1];

  private int fileVariables;
  private final Map<String, Integer> namedLiterals = new LinkedHashMap<>();

  private PbFile() {}

  /** Tells the format from the content. */
  public static PbFile read(InputStream input, String source) {
    PbFile file = new PbFile();
    Tokens tokens = new Tokens(input, source);
    if (tokens.isBlankFile()) {
      throw tokens.error("the input looks cut short: it is empty");
    }
    boolean isDimacs =
        tokens.word.matches("p|h|o[0-9]+")
            || (tokens.opbHeader.isEmpty() && tokens.line().matches("[-+0-9\\s%]*"));
    if (!isDimacs) {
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

  /** Our literal for a variable that has a name, and no number. */
  int literal(String name) {
    return namedLiterals.computeIfAbsent(name, unused -> problem.newLiteral());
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

  PbObjective addObjective(boolean maximises) {
    PbObjective objective = new PbObjective(maximises);
    objectives.add(objective);
    return objective;
  }

  /** The "v" line of the competition that uses this file's format. */
  public String valueLine(Model model) {
    StringBuilder line = new StringBuilder(format == Format.NEW_WCNF ? "v " : "v");
    namedLiterals.forEach(
        (name, literal) -> line.append(model.isTrue(literal) ? " " : " -").append(name));
    for (int variable = 1; variable <= fileVariables; variable++) {
      boolean occurs = variable < literals.length && literals[variable] != 0;
      boolean value = occurs && model.isTrue(literals[variable]);
      if (format == Format.NEW_WCNF) {
        line.append(value ? '1' : '0');
      } else if (occurs || namedLiterals.isEmpty()) {
        line.append(value ? " " : " -").append(format == Format.OPB ? "x" : "").append(variable);
      }
    }
    return line.append(format == Format.CNF ? " 0" : "").toString();
  }
}
