package org.lexcudf.cli.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.arguments.CommandModel;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.arguments.Operand;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The texts of {@code lexcudf help} and {@code --help}, which picocli lays out. */
public final class Help {
  public static final String WORD = "help";

  private static final String ABOUT =
      """
      lexcudf finds the best way to install, upgrade or remove packages, or says why
      there is none. It changes nothing on the system. It reads Debian's package
      lists and apt's scenarios, Eclipse p2 repositories, and CUDF, the format that
      opam and apt-cudf send to solvers. Files may be compressed.
      """;

  private static final String CLOSING =
      """

      Programs that want a CUDF solver call it without a command:
        lexcudf IN [OUT [CRITERIA]]    See 'lexcudf help solve'.

      Exit status: 0 answered (FAIL too), 1 the answer is no, 2 bad usage or input,
      3 out of time or memory with no answer, 4 internal error.""";

  private Help() {}

  /** The answer to "lexcudf help", given the words after that. */
  public static String forTopics(List<String> topics) {
    if (topics.size() > 1) {
      throw new InputException("one argument too many: " + Printable.quoted(topics.get(1)));
    } else if (topics.isEmpty() || List.of(WORD, "-h", "--help").contains(topics.get(0))) {
      return overview();
    }
    List<String> known = Arrays.stream(Command.values()).map(each -> each.word).toList();
    String topic = topics.get(0);
    if (!known.contains(topic)) {
      List<String> near = Spelling.near(topic, known, 2);
      String hint =
          near.isEmpty() ? "See 'lexcudf help'." : "Did you mean \"" + near.get(0) + "\"?";
      throw new InputException("there is no command " + Printable.quoted(topic) + "\n" + hint);
    }
    return of(Command.named(topic));
  }

  public static String overview() {
    CommandSpec root = CommandSpec.create();
    root.usageMessage()
        .header(ABOUT)
        .customSynopsis("lexcudf COMMAND [OPTIONS] ...")
        .description("%nTo start with:", indented(Command.PLAN))
        .commandListHeading("%nCommands:%n")
        .footer(CLOSING);
    Command.subcommands()
        .forEach(command -> root.addSubcommand(command.word, described(command.description)));
    return laidOut(
        root.addSubcommand(
            WORD, described("Shows a command's options and examples: lexcudf help COMMAND")));
  }

  private static CommandSpec described(String description) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage().description(description);
    return spec;
  }

  /** Only the commands that researchers call show the options for research. */
  public static String of(Command command) {
    CommandSpec spec = CommandSpec.create();
    spec.parser().separator(" ");
    spec.usageMessage()
        .customSynopsis(command.synopsis())
        .description("%n" + command.description, "%nExamples:", indented(command))
        .parameterListHeading("%n")
        .sortOptions(false)
        .longOptionsMaxWidth(24);
    for (Operand operand : command.operands()) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand.toString())
              .hideParamSyntax(true)
              .description(operand.description)
              .build());
    }
    ListMultimap<Flag.Group, Flag> byGroup = Multimaps.index(command.offered(), flag -> flag.group);
    for (Flag.Group group : byGroup.keySet()) {
      if (group != Flag.Group.RESEARCH || command == Command.SOLVE || command == Command.PB) {
        ArgGroupSpec.Builder section =
            ArgGroupSpec.builder().validate(false).order(spec.argGroups().size());
        byGroup.get(group).forEach(flag -> section.addArg(CommandModel.option(flag)));
        spec.addArgGroup(section.heading("%n" + group.heading + ":%n").build());
      }
    }
    return laidOut(spec);
  }

  private static String laidOut(CommandSpec spec) {
    return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String indented(Command command) {
    return String.join("%n", Lists.transform(examples(command), line -> "  " + line));
  }

  /** Each purpose as a comment, and then its call, for a shell. */
  static List<String> examples(Command command) {
    try (InputStream text =
        requireNonNull(Help.class.getResourceAsStream("/org/lexcudf/cli/help/examples.txt"))) {
      return new String(text.readAllBytes(), UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("[" + command.word + "]"))
          .skip(1)
          .takeWhile(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
