package org.lexcudf.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Reads a command line with picocli. */
final class Arguments {
  /** The options that print something and end. */
  static final class Help {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Show the version.")
    boolean version;
  }

  private Arguments() {}

  static CommandLine commands(CommonOptions options) {
    CommandLine root = new CommandLine(new SolveCommand());
    root.addMixin("common", options);
    root.addMixin("help", new Help());
    for (Job command :
        List.of(
            new PlanCommand(),
            new QuestionCommand.Why(),
            new QuestionCommand.WhyNot(),
            new CheckCommand(),
            new InstallableCommand(),
            new FrontCommand(),
            new EncodeCommand(),
            new PbCommand(),
            new EdspCommand())) {
      root.addSubcommand(command);
    }
    root.registerConverter(Timeout.class, Timeout::parse);
    root.setExpandAtFiles(false); // a name may begin with @
    root.setPosixClusteredShortOptionsAllowed(false);
    root.setAllowOptionsAsOptionParameters(true); // -changed is not -c
    root.setCaseInsensitiveEnumValuesAllowed(true);
    root.setUsageHelpLongOptionsMaxWidth(24);
    return root;
  }

  /** The job that the arguments ask for. It fills in the options. */
  static Job parse(String[] arguments, CommonOptions options) {
    CommandLine root = commands(options);
    if (arguments.length == 0) {
      return session -> {
        session.terminal.printError(root.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return Exit.BAD_INPUT;
      };
    }
    try {
      List<CommandLine> chain =
          root.parseArgs(Dialects.translate(arguments, options(root))).asCommandLineList();
      CommandLine last = chain.get(chain.size() - 1);
      if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
        return printing(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
      } else if (chain.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
        return printing(
            "lexcudf " + Arguments.class.getPackage().getImplementationVersion() + "\n");
      }
      return last.getCommand();
    } catch (ParameterException e) {
      throw usageError(e);
    }
  }

  private static Job printing(String text) {
    return session -> {
      session.terminal.print(text);
      return Exit.ANSWERED;
    };
  }

  /** The options of all commands, each with whether it takes a value. */
  static Map<String, Boolean> options(CommandLine command) {
    Map<String, Boolean> options = new TreeMap<>();
    command
        .getCommandSpec()
        .optionsMap()
        .forEach((name, option) -> options.put(name, option.arity().min() > 0));
    command.getSubcommands().values().forEach(subcommand -> options.putAll(options(subcommand)));
    return options;
  }

  private static InputException usageError(ParameterException failure) {
    CommandLine.Model.CommandSpec command = failure.getCommandLine().getCommandSpec();
    String message = Printable.of(String.valueOf(failure.getMessage()));
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      message +=
          Spelling.nearest(option, command.optionsMap().keySet(), 3)
              .map(near -> "\nDid you mean " + near + "?")
              .orElse("");
    }
    return new InputException(message + "\nSee '" + command.qualifiedName() + " --help'.");
  }
}
