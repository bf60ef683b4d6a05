package org.lexcudf.cli.arguments;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** picocli's model of the options, which reads every line that has one. */
public final class CommandModel {
  private static final CommandLine PARSER = parser();

  private CommandModel() {}

  private static CommandLine parser() {
    CommandSpec spec =
        CommandSpec.create()
            .addPositional(
                PositionalParamSpec.builder().index("0..*").type(String[].class).build());
    Stream.of(Flag.values()).forEach(flag -> spec.addOption(option(flag)));
    return new CommandLine(spec)
        .setExpandAtFiles(false) // A name may begin with @.
        .setPosixClusteredShortOptionsAllowed(false)
        .setAllowOptionsAsOptionParameters(true); // "-changed" is a value, and not the option -c.
  }

  public static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names().toArray(String[]::new))
            .description(flag.description)
            .order(List.of(Flag.values()).indexOf(flag));
    if (flag.takesValue()) {
      option
          .type(flag.repeats() ? String[].class : String.class)
          .arity("1")
          .paramLabel(flag.label());
    }
    return option.build();
  }

  /** Takes a line whose values are joined to their options, without the command's word. */
  static synchronized Arguments parse(Command command, List<String> words) {
    try {
      ParseResult line = PARSER.parseArgs(words.toArray(String[]::new));
      Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
      for (OptionSpec option : line.matchedOptionsSet()) {
        Flag flag = requireNonNull(Flag.named(option.longestName()));
        if (flag.takesValue() || !option.typedValues().contains(false)) {
          options.put(
              flag, flag.takesValue() ? List.copyOf(option.originalStringValues()) : List.of(""));
        }
      }
      List<String> operands =
          line.hasMatchedPositional(0)
              ? line.matchedPositional(0).originalStringValues()
              : List.of();
      return new Arguments(command, List.copyOf(operands), options);
    } catch (CommandLine.UnmatchedArgumentException e) {
      List<String> known =
          command.offered().stream().flatMap(flag -> flag.names().stream()).toList();
      String typed = e.getUnmatched().get(0).replaceFirst("(?s)=.*", "");
      Optional<String> near =
          known.stream()
              .filter(name -> name.startsWith(typed))
              .findFirst()
              .or(() -> Spelling.nearest(typed, known, 2));
      throw command.misuse(
          Printable.of(String.valueOf(e.getMessage()))
              + near.map(name -> "\nDid you mean " + name + "?").orElse(""));
    } catch (CommandLine.ParameterException e) {
      throw command.misuse(Printable.of(String.valueOf(e.getMessage())));
    }
  }
}
