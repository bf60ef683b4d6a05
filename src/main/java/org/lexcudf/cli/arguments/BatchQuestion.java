package org.lexcudf.cli.arguments;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** Turns the words of a batch's question into the command line of a single run. */
public final class BatchQuestion {
  private static final List<String> QUESTIONS =
      Command.subcommands().stream()
          .filter(command -> command.takes(Flag.JSON))
          .map(command -> command.word)
          .toList();

  /** The options that say what is loaded, which a question cannot change. */
  private static final Set<Flag> LOADING =
      EnumSet.of(
          Flag.REPO,
          Flag.BACKGROUND,
          Flag.INSTALLED,
          Flag.PREFERENCES,
          Flag.ENV,
          Flag.STRICT,
          Flag.PARSER);

  private static final Set<Flag> OTHER_OUTPUT =
      EnumSet.of(Flag.OUTPUT, Flag.DOT, Flag.HTML, Flag.SVG, Flag.CHECK, Flag.HELP, Flag.VERSION);

  /** It stands for IN while the words are read, since a real name might look like an option. */
  private static final String PLACEHOLDER = ".";

  private BatchQuestion() {}

  /** Reads a command with its arguments, all but IN. */
  public static Arguments parse(List<String> words) {
    if (words.isEmpty() || !QUESTIONS.contains(words.get(0))) {
      throw new InputException(
          "a question starts with one of "
              + String.join(", ", QUESTIONS)
              + (words.isEmpty() ? "" : ", not with " + Printable.quoted(words.get(0))));
    }
    List<String> line = new ArrayList<>(words);
    line.add(1, PLACEHOLDER);
    Arguments question = Arguments.parse(line.toArray(String[]::new));
    for (Flag flag : question.options().keySet()) {
      if (LOADING.contains(flag)) {
        throw new InputException(flag + " says what to load, so give it to batch itself");
      } else if (OTHER_OUTPUT.contains(flag)) {
        throw new InputException("an answer is a line of JSON, so a question takes no " + flag);
      }
    }
    if (question.inputs().stream().anyMatch(Arguments::isStdin)) {
      throw new InputException("stdin has the questions, so a solution has to come from a file");
    }
    return question;
  }

  /** The question with the batch's input, and with the batch's options where it has no own. */
  public static Arguments completed(Arguments question, Arguments batch) {
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    options.putAll(batch.options());
    if (question.criteria() != null) {
      options.remove(Flag.CRITERIA);
    }
    if (question.has(Flag.STRATEGY) || question.has(Flag.PB_SOLVER)) {
      options.keySet().removeAll(Set.of(Flag.STRATEGY, Flag.PB_SOLVER));
    }
    options.putAll(question.options());
    List<String> operands = new ArrayList<>(question.operands());
    operands.set(0, batch.file(Operand.IN));
    return new Arguments(question.command(), operands, options);
  }
}
