package org.lexcudf.cli;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the manual page and the shell completion from picocli's model; the build runs it. */
public final class ManualGenerator {
  private static final Escaper ROFF =
      Escapers.builder()
          .addEscape('\\', "\\e")
          .addEscape('-', "\\-")
          .addEscape('\'', "\\(aq")
          .build();

  private ManualGenerator() {}

  /** Takes the page's template, and the directory that stands for /usr/share. */
  public static void main(String[] arguments) throws IOException {
    CommandLine root = CommandModel.build();
    Path share = Path.of(arguments[1]);
    Files.writeString(
        Files.createDirectories(share.resolve("man/man1")).resolve("lexcudf.1"),
        page(Files.readString(Path.of(arguments[0])), root));
    Files.writeString(
        Files.createDirectories(share.resolve("bash-completion/completions")).resolve("lexcudf"),
        AutoComplete.bash("lexcudf", root)
            .replaceFirst("#!.*\n", "")); // The script is sourced, not run.
  }

  private static String page(String template, CommandLine root) {
    StringBuilder commands = new StringBuilder();
    for (CommandLine command : root.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      commands.append(
          entry(
              spec.name()
                  + " "
                  + command.getHelp().abbreviatedSynopsis().replace("[OPTIONS]", "").strip(),
              spec.usageMessage().description()));
      commands.append(".RS\n").append(options(spec)).append(".RE\n");
    }
    return template
        .replace("@COMMANDS@\n", commands)
        .replace("@OPTIONS@\n", options(root.getCommandSpec()));
  }

  private static String options(CommandSpec command) {
    return command.options().stream()
        .filter(Predicate.not(ArgSpec::inherited))
        .map(option -> entry(synopsis(option), option.description()))
        .collect(Collectors.joining());
  }

  private static String synopsis(OptionSpec option) {
    return String.join(", ", option.names())
        + (option.arity().min() > 0 ? " " + option.paramLabel() : "");
  }

  private static String entry(String term, String[] description) {
    return ".TP\n.B "
        + ROFF.escape(term.strip())
        + "\n"
        + ROFF.escape(String.join(" ", description))
        + "\n";
  }
}
