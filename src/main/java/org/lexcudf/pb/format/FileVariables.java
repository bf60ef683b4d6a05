package org.lexcudf.pb.format;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;

/** A file's variables, which have numbers or names, and their literals in its problem. */
final class FileVariables {
  static final int MAX_NUMBER = 100_000_000;

  private static final int UNUSED = 0;

  private final PbProblem problem;
  private final Map<String, Integer> named = new LinkedHashMap<>();
  private int[] numbered = {UNUSED};
  private int highestNumber;

  FileVariables(PbProblem problem) {
    this.problem = problem;
  }

  void declare(int count) {
    highestNumber = Math.max(highestNumber, count);
  }

  /** The literal for the variable of this number, negated if the number is negative. */
  int literal(int signedNumber) {
    int number = Math.abs(signedNumber);
    declare(number);
    if (number >= numbered.length) {
      numbered = Arrays.copyOf(numbered, number + number / 2 + 1);
    }
    if (numbered[number] == UNUSED) {
      numbered[number] = problem.newLiteral();
    }
    return signedNumber < 0 ? Lit.not(numbered[number]) : numbered[number];
  }

  /** The literal for a variable that has a name, and no number. */
  int literal(String name) {
    return named.computeIfAbsent(name, unused -> problem.newLiteral());
  }

  private boolean isUsed(int number) {
    return number < numbered.length && numbered[number] != UNUSED;
  }

  /** In a file with names, a number that does not occur is no variable. */
  private boolean exists(int number) {
    return number >= 1 && number <= highestNumber && (isUsed(number) || named.isEmpty());
  }

  private IntStream numbers() {
    return IntStream.rangeClosed(1, highestNumber).filter(this::exists);
  }

  boolean areAllUsed() {
    return numbers().allMatch(this::isUsed);
  }

  /** Takes over the literals of a problem with the same variables, and adds any that it lacks. */
  void useAllOf(FileVariables other) {
    named.putAll(other.named);
    numbered = other.numbered.clone();
    other.numbers().forEach(this::literal);
  }

  int[] inProblem() {
    return IntStream.concat(
            named.values().stream().mapToInt(Integer::intValue),
            numbers().filter(this::isUsed).map(number -> numbered[number]))
        .map(Lit::variable)
        .toArray();
  }

  String valueLine(Model model, PbFile.Format format) {
    StringBuilder line = new StringBuilder(format == PbFile.Format.NEW_WCNF ? "v " : "v");
    named.forEach((name, literal) -> line.append(model.isTrue(literal) ? " " : " -").append(name));
    for (int number = 1; number <= highestNumber; number++) {
      boolean value = isUsed(number) && model.isTrue(numbered[number]);
      if (format == PbFile.Format.NEW_WCNF) {
        line.append(value ? '1' : '0');
      } else if (exists(number)) {
        line.append(value ? " " : " -").append(prefix(format)).append(number);
      }
    }
    return line.append(format == PbFile.Format.CNF ? " 0" : "").toString();
  }

  private static String prefix(PbFile.Format format) {
    return format == PbFile.Format.OPB ? "x" : "";
  }

  int parse(String word, PbFile.Format format) {
    boolean isOpb = format == PbFile.Format.OPB;
    boolean isNegated = word.startsWith("-") || (isOpb && word.startsWith("~"));
    String name = isNegated ? word.substring(1) : word;
    Integer literal = named.get(name);
    if (literal == null) {
      Integer number = Ints.tryParse(name.substring(name.startsWith("x") ? 1 : 0));
      if (number == null || !name.equals(prefix(format) + number) || !exists(number)) {
        throw new InputException(
            Printable.quoted(word) + " is no literal of the file" + whatThereIs(name, format));
      }
      literal = isUsed(number) ? numbered[number] : Lit.FALSE;
    }
    return isNegated ? Lit.not(literal) : literal;
  }

  private String whatThereIs(String name, PbFile.Format format) {
    if (!named.isEmpty()) {
      return Spelling.nearest(name, named.keySet(), 2)
          .map(near -> "\nDid you mean " + near + "?")
          .orElse("");
    } else if (highestNumber == 0) {
      return ", which has no variables";
    }
    String first = prefix(format) + 1;
    String range = first + " to " + prefix(format) + highestNumber;
    String negated = (format == PbFile.Format.OPB ? "~" : "-") + first;
    return ", whose variables are " + range + "; a negated one is written " + negated;
  }
}
