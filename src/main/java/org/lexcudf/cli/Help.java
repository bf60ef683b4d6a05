package org.lexcudf.cli;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.report.text.Wrapping;

/** The texts of {@code lexcudf help} and {@code --help}. */
final class Help {
  static final String WORD = "help";

  private static final int WIDTH = 80;
  private static final int COMMAND_COLUMN = 15;
  private static final int OPTION_COLUMN = 27;

  private static final String OVERVIEW =
      """
      lexcudf finds the best way to install, upgrade or remove packages, or says why
      there is none. It changes nothing on the system. It reads Debian's package lists
      and apt's scenarios, Eclipse p2 repositories, and CUDF, the format that opam and
      apt-cudf send to solvers. Files may be compressed.

      Usage: lexcudf COMMAND [OPTIONS] ...

      To start with:
      %s

      Commands:
      %s

      Programs that want a CUDF solver call it without a command:
        lexcudf IN [OUT [CRITERIA]]    See 'lexcudf help solve'.

      Exit status: 0 answered (FAIL too), 1 the answer is no, 2 bad usage or input,
      3 out of time or memory with no answer, 4 internal error.
      """;

  private Help() {}

  /** The answer to "lexcudf help", given the words after that. */
  static String forTopics(List<String> topics) {
    if (topics.size() > 1) {
      throw new InputException("one argument too many: " + Printable.quoted(topics.get(1)));
    } else if (topics.isEmpty() || List.of(WORD, "-h", "--help").contains(topics.get(0))) {
      return overview();
    }
    List<String> known = Arrays.stream(Command.values()).map(Command::topic).toList();
    String topic = topics.get(0);
    if (!known.contains(topic)) {
      throw new InputException(
          "there is no command "
              + Printable.quoted(topic)
              + Spelling.nearest(topic, known, 2)
                  .map(near -> "\nDid you mean \"" + near + "\"?")
                  .orElse("\nSee 'lexcudf help'."));
    }
    return of(Command.named(topic));
  }

  static String overview() {
    List<String> commands = new ArrayList<>();
    for (Command command : Command.subcommands()) {
      commands.addAll(entry(command.word, command.description, COMMAND_COLUMN));
    }
    commands.addAll(
        entry(
            WORD, "Shows a command's options and examples: lexcudf help COMMAND", COMMAND_COLUMN));
    return OVERVIEW.formatted(
        String.join("\n", examples(Command.PLAN)), String.join("\n", commands));
  }

  static String of(Command command) {
    List<String> lines = new ArrayList<>(List.of("Usage: " + command.synopsis(), ""));
    lines.addAll(filled(command.description, WIDTH));
    if (!command.operands.isEmpty()) {
      lines.add("");
    }
    command.operands.forEach(
        operand -> lines.addAll(entry(operand.toString(), operand.description, COMMAND_COLUMN)));
    lines.addAll(List.of("", "Examples:"));
    lines.addAll(examples(command));
    Multimaps.index(command.offered(), flag -> flag.group)
        .asMap()
        .forEach(
            (group, flags) -> {
              lines.addAll(List.of("", group.heading + ":"));
              flags.forEach(
                  flag -> lines.addAll(entry(flag.synopsis(), flag.description, OPTION_COLUMN)));
            });
    return String.join("\n", lines) + "\n";
  }

  private static List<String> examples(Command command) {
    return Example.of(command).stream()
        .flatMap(example -> example.lines().stream())
        .map(line -> "  " + line)
        .toList();
  }

  /** A term, with its description in a column beside it, or below it if the term is long. */
  private static List<String> entry(String term, String description, int column) {
    List<String> lines = new ArrayList<>();
    if (("  " + term + " ").length() > column) {
      lines.add("  " + term);
    }
    for (String line : filled(description, WIDTH - column)) {
      lines.add(Strings.padEnd(lines.isEmpty() ? "  " + term + " " : "", column, ' ') + line);
    }
    return lines;
  }

  private static List<String> filled(String text, int room) {
    return Wrapping.filled(Splitter.on(' ').splitToList(text), room);
  }
}
