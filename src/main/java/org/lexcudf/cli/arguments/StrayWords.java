package org.lexcudf.cli.arguments;

import com.google.common.collect.Iterables;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.criteria.Criteria;

/**
 * Recognises "--install gimp inkscape". The second name counts as an operand, so the error would
 * otherwise be about criteria, or about the number of arguments.
 */
final class StrayWords {
  /** An operand, with the repeatable option that it follows, if it does. */
  private record Word(String text, @Nullable Flag after) {
    boolean isPath() {
      return text.equals(Arguments.STANDARD) || new File(text).exists();
    }

    /** A list is a file, and a requirement is none. */
    boolean suitsOption() {
      return after != null && after.takesPath() == isPath() && !looksLikeCriteria(text);
    }
  }

  private StrayWords() {}

  /**
   * Takes a line whose values are joined to their options.
   *
   * @throws InputException with what to write, if it fails because an option was not repeated
   */
  static void refuse(Command command, List<String> line) {
    List<Word> operands = operands(line);
    boolean hasBadCriteria =
        operands.size() == command.mostOperands()
            && command.operands().contains(Operand.CRITERIA)
            && !looksLikeCriteria(operands.get(operands.size() - 1).text());
    if (!hasBadCriteria && operands.size() <= command.mostOperands()) {
      return;
    }
    int input = Iterables.indexOf(operands, Word::isPath);
    List<Word> strays =
        IntStream.range(0, operands.size())
            .filter(index -> index != input)
            .mapToObj(operands::get)
            .filter(Word::suitsOption)
            .limit(operands.size() - (long) Math.max(command.required(), 1))
            .toList();
    if (!strays.isEmpty()) {
      Word first = strays.get(0);
      String meant =
          strays.stream()
              .map(each -> each.after() + " " + Printable.shellWord(Printable.of(each.text())))
              .collect(Collectors.joining(" "));
      throw new InputException(
          "%s takes one value, so %s is left over\nDid you mean %s?"
              .formatted(first.after(), Printable.quoted(first.text()), meant));
    }
  }

  private static List<Word> operands(List<String> line) {
    List<Word> operands = new ArrayList<>();
    Flag latest = null;
    for (String word : line) {
      if (Arguments.isOption(word)) {
        Flag flag = Flag.named(word.replaceFirst("(?s)=.*", ""));
        latest = flag != null && flag.repeats() ? flag : null;
      } else {
        operands.add(new Word(word, latest));
      }
    }
    return operands;
  }

  /** A misspelt preset counts too, since the error for that is the better one. */
  private static boolean looksLikeCriteria(String word) {
    try {
      Criteria.parse(word);
      return true;
    } catch (InputException e) {
      return Spelling.nearest(word, Flag.CRITERIA.choices(), word.length() / 5).isPresent();
    }
  }
}
