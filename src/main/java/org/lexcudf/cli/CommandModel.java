package org.lexcudf.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * picocli's model of the commands and flags, which reads the unusual lines and words the errors.
 */
final class CommandModel {
  private CommandModel() {}

  private static CommandLine build() {
    CommandSpec root = spec(Command.SOLVE);
    Flag.COMMON.forEach(
        flag -> root.addOption(option(flag).scopeType(CommandLine.ScopeType.INHERIT).build()));
    Command.subcommands().forEach(command -> root.addSubcommand(command.word, spec(command)));
    return new CommandLine(root)
        .setExpandAtFiles(false) // A name may begin with @.
        .setPosixClusteredShortOptionsAllowed(false)
        .setAllowOptionsAsOptionParameters(true) // "-changed" is a value, and not the option -c.
        .setAllowSubcommandsAsOptionParameters(true);
  }

  private static CommandSpec spec(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.word);
    for (int index = 0; index < command.operands.size(); index++) {
      Operand operand = command.operands.get(index);
      String optionalArity = operand.repeats() ? "0..*" : "0..1";
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(index + (operand.repeats() ? "..*" : ""))
              .arity(index < command.required ? "1" : optionalArity)
              .required(index < command.required)
              .type(operand.repeats() ? String[].class : String.class)
              .paramLabel(operand.name())
              .build());
    }
    command.flags.forEach(flag -> spec.addOption(option(flag).build()));
    return spec;
  }

  private static OptionSpec.Builder option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names())
            .usageHelp(flag == Flag.HELP)
            .versionHelp(flag == Flag.VERSION);
    return flag.takesValue()
        ? option.type(flag.repeats() ? String[].class : String.class).paramLabel(flag.label)
        : option;
  }

  static Arguments parse(List<String> words) {
    try {
      Command command = Command.SOLVE;
      List<String> operands = new ArrayList<>();
      Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
      for (ParseResult part = build().parseArgs(words.toArray(String[]::new));
          part != null;
          part = part.subcommand()) {
        command = Command.named(part.commandSpec().name());
        if (!operands.isEmpty()) {
          throw new InputException(
              Printable.quoted(operands.get(0))
                  + " stands before the command "
                  + command.word
                  + "; put it after\nSee 'lexcudf "
                  + command.word
                  + " --help'.");
        }
        part.matchedPositionalsSet()
            .forEach(positional -> operands.addAll(positional.originalStringValues()));
        for (OptionSpec option : part.matchedOptionsSet()) {
          Flag flag = requireNonNull(Flag.named(option.longestName()));
          if (flag.repeats()) {
            options
                .computeIfAbsent(flag, unused -> new ArrayList<>())
                .addAll(option.originalStringValues());
          } else if (flag.takesValue() || !option.typedValues().contains(false)) {
            options.put(flag, flag.takesValue() ? option.originalStringValues() : List.of(""));
          }
        }
      }
      return new Arguments(command, operands, options);
    } catch (CommandLine.ParameterException e) {
      throw usageError(e);
    }
  }

  private static InputException usageError(CommandLine.ParameterException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    String message = Printable.of(String.valueOf(failure.getMessage()));
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      message =
          unmatched.isUnknownOption()
              ? message
                  + Spelling.nearest(word.replaceFirst("=.*", ""), command.optionsMap().keySet(), 3)
                      .map(near -> "\nDid you mean " + near + "?")
                      .orElse("")
              : "one argument too many: " + Printable.quoted(word);
    }
    return new InputException(message + "\nSee '" + command.qualifiedName() + " --help'.");
  }
}
