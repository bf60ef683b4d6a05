package org.lexcudf.ecosystem.debian.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.ecosystem.debian.settings.AptCommandLine.Option;

/** Finds out the configuration of the apt that has started this process. */
final class CallingApt {
  private static final List<String> PROGRAMS = List.of("apt", "apt-get");

  /** apt is the parent, unless a script of the user's stands between. */
  private static final int ANCESTORS = 2;

  /** The keys that may bear on a plan. Others can hold passwords, which arguments would show. */
  private static final String RELEVANT_KEYS = "(apt|dir|update-manager)(::.*)?";

  /** The sources of settings that are missing from the dump. */
  final List<String> unread = new ArrayList<>();

  /** What "apt-config dump" would print in apt's place, or empty if it has failed. */
  final String dump;

  /** It fails if there is no apt-config to ask. */
  CallingApt() throws IOException {
    String plain = ask(List.of());
    List<String> arguments = new ArrayList<>();
    for (Option option : options(plain)) {
      if (option.flag().equals("-c") && !canBeReadAgain(new File(option.value()))) {
        unread.add(option.value());
      } else {
        arguments.addAll(List.of(option.flag(), option.value()));
      }
    }
    String amended = arguments.isEmpty() ? "" : ask(arguments);
    dump = amended.isEmpty() ? plain : amended;
  }

  /** A pipe has been drained by apt, and a path such as /dev/stdin means another file here. */
  private static boolean canBeReadAgain(File file) {
    return file.getPath().equals("/dev/null")
        || (file.isFile()
            && file.canRead()
            && !file.getPath().matches("/dev/(stdin|fd/.*)|/proc/.*"));
  }

  /** apt takes what is set for its own name first, and then its command line. */
  private List<Option> options(String plainDump) {
    List<String> command = command();
    List<Option> options = new ArrayList<>();
    if (!command.isEmpty()) {
      for (Configuration.Entry entry :
          Configuration.ofDump(plainDump).settingsOf(program(command))) {
        // A dump also has an empty entry for each scope.
        if (entry.key().matches(RELEVANT_KEYS)
            && (!entry.value().isEmpty() || entry.key().endsWith("::"))) {
          options.add(new Option("-o", entry.key() + "=" + entry.value()));
        }
      }
      options.addAll(AptCommandLine.options(command.subList(1, command.size())));
    }
    return options;
  }

  /** The words of apt's command line, or none if the caller is another program. */
  private List<String> command() {
    String process = "self";
    for (int i = 0; i < ANCESTORS; i++) {
      try {
        process = procFile(process, "status").replaceFirst("(?s).*\nPPid:\\s*(\\d+).*", "$1");
        if (process.equals("0")) {
          break;
        }
        List<String> words = Splitter.on('\0').splitToList(procFile(process, "cmdline"));
        if (PROGRAMS.contains(program(words))) {
          return words;
        }
      } catch (IOException e) {
        if (i == 0) {
          unread.add("apt's command line in /proc");
        }
        break;
      }
    }
    return List.of();
  }

  private static String procFile(String process, String name) throws IOException {
    return new String(Files.readAllBytes(Path.of("/proc", process, name)), UTF_8);
  }

  private static String program(List<String> command) {
    return new File(command.get(0)).getName();
  }

  /** apt-config only warns of a file that it may not read, and prints the rest. */
  private String ask(List<String> arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("apt-config", "dump").redirectErrorStream(true);
    builder.command().addAll(arguments);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    process.getOutputStream().close();
    try (InputStream output = process.getInputStream()) {
      String text = new String(output.readAllBytes(), UTF_8);
      text.lines()
          .filter(line -> line.matches("[WE]: .*Permission denied.*"))
          .forEach(line -> unread.add(line.replaceAll("^.: ([^/]* )?| - .*", "")));
      if (process.onExit().join().exitValue() == 0) {
        return text;
      }
      unread.add("apt's configuration");
      return "";
    }
  }
}
