package org.lexcudf.cli.help;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.arguments.Flag;

/** Fills in the templates of the manual page and the bash completion; the build runs it. */
public final class ManualGenerator {
  private static final Escaper ROFF =
      Escapers.builder()
          .addEscape('\\', "\\e")
          .addEscape('-', "\\-")
          .addEscape('\'', "\\(aq")
          .build();

  private ManualGenerator() {}

  /** Takes the directory of the templates, and the one that stands for /usr/share. */
  public static void main(String[] arguments) throws IOException {
    Path templates = Path.of(arguments[0]);
    Path share = Path.of(arguments[1]);
    Files.writeString(
        Files.createDirectories(share.resolve("man/man1")).resolve("lexcudf.1"),
        Files.readString(templates.resolve("lexcudf.1.in"))
            .replace("@COMMANDS@\n", commands())
            .replace("@OPTIONS@\n", options()));
    Files.writeString(
        Files.createDirectories(share.resolve("bash-completion/completions")).resolve("lexcudf"),
        completion(Files.readString(templates.resolve("completion.bash.in"))));
  }

  private static String commands() {
    StringBuilder text = new StringBuilder();
    for (Command command : Iterables.concat(Command.subcommands(), List.of(Command.SOLVE))) {
      text.append(entry(command.synopsis(), command.description)).append(".IP\n.nf\n");
      Help.examples(command).forEach(line -> text.append(ROFF.escape(line)).append('\n'));
      text.append(".fi\n");
    }
    return text.toString();
  }

  private static String options() {
    StringBuilder text = new StringBuilder();
    for (Flag.Group group : Flag.Group.values()) {
      text.append(".SS ").append(ROFF.escape(group.heading)).append('\n');
      for (Flag flag : flags(each -> each.group == group)) {
        String term = (String.join(", ", flag.names()) + " " + flag.label()).strip();
        text.append(entry(term, flag.description + whichCommands(flag)));
      }
    }
    return text.toString();
  }

  /** A sentence on the commands that have an option, unless all have it. */
  private static String whichCommands(Flag flag) {
    List<String> with = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (Command command : Command.values()) {
      (command.offered().contains(flag) ? with : without).add(command.word);
    }
    if (without.isEmpty()) {
      return "";
    }
    return with.size() <= without.size()
        ? " Only for: " + String.join(", ", with) + "."
        : " Not for: " + String.join(", ", without) + ".";
  }

  private static String entry(String term, String description) {
    return ".TP\n.B " + ROFF.escape(term) + "\n" + ROFF.escape(description) + "\n";
  }

  private static String completion(String template) {
    StringBuilder options = new StringBuilder();
    for (Command command : Command.values()) {
      options.append(branch(command.word, names(command.offered(), " ")));
    }
    StringBuilder values = new StringBuilder();
    for (Flag flag : flags(each -> !each.choices().isEmpty())) {
      values.append(branch(names(List.of(flag), "|"), String.join(" ", flag.choices())));
    }
    return template
        .replace(
            "@COMMANDS@",
            String.join(" ", Lists.transform(Command.subcommands(), each -> each.word)))
        .replace("@WITH_VALUE@", names(flags(Flag::takesValue), " "))
        .replace("@WITH_PATH@", names(flags(Flag::takesPath), " "))
        .replace("    # @OPTIONS@\n", options)
        .replace("    # @VALUES@\n", values);
  }

  private static List<Flag> flags(Predicate<Flag> chosen) {
    return Arrays.stream(Flag.values()).filter(chosen).toList();
  }

  private static String names(List<Flag> flags, String separator) {
    return flags.stream()
        .flatMap(flag -> flag.names().stream())
        .collect(Collectors.joining(separator));
  }

  private static String branch(String pattern, String words) {
    return "    " + pattern + ") echo '" + words + "' ;;\n";
  }
}
