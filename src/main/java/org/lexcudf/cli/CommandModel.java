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

/** picocli's model of the commands and flags, for help, errors, the manual page and completion. */
final class CommandModel {
  private CommandModel() {}

  static CommandLine build() {
    CommandSpec root = spec(Command.SOLVE);
    root.usageMessage()
        .customSynopsis(
            "lexcudf [OPTIONS] IN [OUT [CRITERIA]]", "       lexcudf [OPTIONS] COMMAND ...")
        .footer(
            "",
            "Exit status: 0 answered (FAIL too), 1 the answer is no, 2 bad usage or input,",
            "3 out of time or memory with no answer, 4 internal error.");
    Flag.COMMON.forEach(
        flag -> root.addOption(option(flag).scopeType(CommandLine.ScopeType.INHERIT).build()));
    Command.subcommands().forEach(command -> root.addSubcommand(command.word, spec(command)));
    return new CommandLine(root)
        .setExpandAtFiles(false) // A name may begin with @.
        .setPosixClusteredShortOptionsAllowed(false)
        .setAllowOptionsAsOptionParameters(true) // "-changed" is a value, and not the option -c.
        .setAllowSubcommandsAsOptionParameters(true)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  private static CommandSpec spec(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.word);
    spec.usageMessage().description(command.description).abbreviateSynopsis(true);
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
              .description(operand.description)
              .build());
    }
    command.flags.forEach(flag -> spec.addOption(option(flag).build()));
    return spec;
  }

  private static OptionSpec.Builder option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names())
            .description(flag.description)
            .usageHelp(flag == Flag.HELP)
            .versionHelp(flag == Flag.VERSION);
    if (!flag.choices().isEmpty()) {
      option.completionCandidates(flag.choices());
    }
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

  static String usage(Command command) {
    CommandLine root = build();
    return root.getSubcommands()
        .getOrDefault(command.word, root)
        .getUsageMessage(CommandLine.Help.Ansi.OFF);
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
