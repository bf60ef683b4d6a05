package org.lexcudf.pb.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.text.Decoder;

/** An OPB, WBO, WCNF, MCNF or DIMACS file: constraints, and any number of objectives. */
public final class PbFile {
  /** The formats, each of which has its own way to print a model. */
  enum Format {
    OPB,
    CNF,
    OLD_WCNF,
    NEW_WCNF
  }

  public final PbProblem problem = new PbProblem();
  Format format = Format.OPB;
  public final List<PbObjective> objectives = new ArrayList<>();

  final FileVariables variables = new FileVariables(problem);

  private PbFile() {}

  /** Tells the compression and the format from the content. */
  public static PbFile read(InputStream input, String source) {
    PbFile file = new PbFile();
    Tokens tokens = new Tokens(Decoder.decode(input, source), source);
    if (tokens.isBlankFile()) {
      throw tokens.error("the input looks cut short: it is empty");
    }
    tokens.inDimacs =
        tokens.word.matches("p|h|o[0-9]+")
            || (tokens.opbHeader.isEmpty() && tokens.line().matches("[-+0-9\\s%]*"));
    if (tokens.inDimacs) {
      new DimacsReader(tokens, file).read();
    } else {
      new OpbReader(tokens, file).read();
    }
    return file;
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

  /**
   * The same file, with a variable in its problem for each one that it declares and does not use. A
   * single solve can leave those false, but a question about all models has to try both values.
   */
  public PbFile withUnusedVariables() {
    if (variables.areAllUsed()) {
      return this;
    }
    PbFile copy = new PbFile();
    copy.format = format;
    copy.objectives.addAll(objectives);
    copy.problem.ensureVariables(problem.variableCount());
    problem.sendTo(copy.problem);
    copy.variables.useAllOf(variables);
    return copy;
  }

  /** The problem's variables for those of the file that it uses. */
  public int[] ownVariables() {
    return variables.inProblem();
  }

  /** The "v" line of the competition that uses this file's format. */
  public String valueLine(Model model) {
    return variables.valueLine(model, format);
  }

  /**
   * The problem's literal for one that is written as in the file or its "v" line. A variable that
   * is declared but not used counts as false.
   *
   * @throws InputException if the word is no literal of the file
   */
  public int parseLiteral(String word) {
    return variables.parse(word, format);
  }

  /**
   * The same for literals with blanks between them. In DIMACS, a 0 may end them.
   *
   * @throws InputException if there are none
   */
  public int[] parseClause(String text) {
    List<String> words = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(text);
    if (format != Format.OPB && "0".equals(Iterables.getLast(words, ""))) {
      words = words.subList(0, words.size() - 1);
    }
    if (words.isEmpty()) {
      throw new InputException("the clause has no literal");
    }
    return words.stream().mapToInt(this::parseLiteral).toArray();
  }
}
