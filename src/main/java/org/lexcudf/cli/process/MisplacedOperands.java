package org.lexcudf.cli.process;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.arguments.Operand;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;

/** Recognises a package or a further input that stands where OUT or the criteria belong. */
public final class MisplacedOperands {
  private MisplacedOperands() {}

  /** OUT, if it is an operand on a line with a request. No program calls a solver that way. */
  private static @Nullable String doubtfulOutput(Arguments arguments) {
    boolean isOperand =
        arguments.command() == Command.SOLVE
            && !arguments.has(Flag.OUTPUT)
            && !arguments.output().equals(Arguments.STANDARD);
    return isOperand && arguments.asks() ? arguments.output() : null;
  }

  /** Refuses "lexcudf main/Packages updates/Packages --install gimp". */
  public static void refuseInputAsOutput(Arguments arguments) {
    String word = doubtfulOutput(arguments);
    if (word == null) {
      return;
    }
    File file = InputFiles.file(word);
    if (file.isDirectory()) {
      throw notOutput(word, "a directory", Flag.REPO);
    } else if (file.isFile() && file.getName().matches(FoundFiles.LIST_NAME)) {
      // A list may be empty, and then only its name tells.
      throw notOutput(word, FileContent.DEBIAN_LIST.description, Flag.REPO);
    }
    FileContent content = file.isFile() ? FileContent.of(file) : FileContent.OTHER;
    boolean mayBeAnswer =
        content == FileContent.OTHER
            || (content == FileContent.CUDF && FileContent.isSolution(file));
    if (!mayBeAnswer && content.canBeGiven()) {
      throw notOutput(word, content.description, content.option);
    }
  }

  /** Refuses "lexcudf Packages --install gimp inkscape". */
  static void refusePackageAsOutput(Arguments arguments, Document document) {
    String word = doubtfulOutput(arguments);
    if (word != null && isPackage(word, document)) {
      String advice = " For a file of that name, write " + withValue(Flag.OUTPUT, word) + ".";
      throw new InputException(
          notOutput(word, "a package", askingOption(arguments)).getMessage() + advice);
    }
  }

  private static InputException notOutput(String word, String what, Flag option) {
    return new InputException(
        "%s stands where the answer goes, but it is %s\nDid you mean %s?"
            .formatted(Printable.quoted(word), what, withValue(option, word)));
  }

  /** Whether bad criteria could be a package, which only the document can tell. */
  static boolean mayHavePackageAsCriteria(Arguments arguments) {
    String word = arguments.operand(Operand.CRITERIA);
    return word != null && !word.startsWith("-") && !word.startsWith("+");
  }

  /**
   * Refuses "lexcudf plan Packages gimp".
   *
   * @throws InputException also if the operand is neither criteria nor a package
   */
  static void refusePackageAsCriteria(Arguments arguments, Document document) {
    String word = arguments.operand(Operand.CRITERIA);
    if (word == null || !mayHavePackageAsCriteria(arguments)) {
      return;
    }
    try {
      Criteria.parse(word);
    } catch (InputException e) {
      if (!isPackage(word, document)) {
        throw e;
      }
      throw new InputException(
          "%s stands where the criteria go, but it is a package\nDid you mean %s?"
              .formatted(Printable.quoted(word), withValue(askingOption(arguments), word)));
    }
  }

  private static boolean isPackage(String word, Document document) {
    return new RequestParser(document, false)
        .knownRequirement(word)
        .filter(requirement -> !requirement.candidates().isEmpty())
        .isPresent();
  }

  /** A line that only removes, or only upgrades, hardly means to install. */
  private static Flag askingOption(Arguments arguments) {
    List<Flag> used =
        List.of(Flag.INSTALL, Flag.REMOVE, Flag.UPGRADE).stream().filter(arguments::has).toList();
    return used.size() == 1 ? used.get(0) : Flag.INSTALL;
  }

  private static String withValue(Flag option, String word) {
    return option + " " + Printable.shellWord(Printable.of(word));
  }
}
