package org.lexcudf.ecosystem.debian.settings;

import com.google.common.base.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.ecosystem.debian.control.Truth;

/** The settings on a command line of apt or apt-get, as options that apt-config takes too. */
final class AptCommandLine {
  /** The flag is "-o" before KEY=VALUE, or "-c" before a file. */
  record Option(String flag, String value) {}

  private static final String AUTOREMOVE = "APT::Get::AutomaticRemove";
  private static final Set<String> SWEEPING_COMMANDS =
      Set.of("autoremove", "auto-remove", "autopurge");

  /** The switches that bear on a plan, and that a scenario does not show. */
  private static final Map<String, String> SWITCHES =
      Map.ofEntries(
          Map.entry("install-recommends", "APT::Install-Recommends"),
          Map.entry("install-suggests", "APT::Install-Suggests"),
          Map.entry("auto-remove", AUTOREMOVE),
          Map.entry("autoremove", AUTOREMOVE));

  /** Letters may share a hyphen, up to the first that takes a value, as a, t and P do too. */
  private static final Pattern WITH_VALUE =
      Pattern.compile("(?s)(?:-[^-=acotP]*([co])=?|(?i:--(?:(o)ption|(c)onfig-file))(?:=|$))(.*)");

  private final Deque<String> words;
  private final List<Option> options = new ArrayList<>();

  private AptCommandLine(List<String> arguments) {
    words = new ArrayDeque<>(arguments);
    while (!words.isEmpty() && !words.getFirst().equals("--")) {
      read(words.removeFirst());
    }
    if (arguments.stream().anyMatch(SWEEPING_COMMANDS::contains)) {
      options.add(new Option("-o", AUTOREMOVE + "=true"));
    }
  }

  /** The options among a command's arguments, in the order in which they count. */
  static List<Option> options(List<String> arguments) {
    return new AptCommandLine(arguments).options;
  }

  private void read(String word) {
    Matcher option = WITH_VALUE.matcher(word);
    if (option.matches()) {
      String value =
          option.group(4).isEmpty() && !words.isEmpty() ? words.removeFirst() : option.group(4);
      boolean isFile = "c".equals(option.group(1)) || option.group(3) != null;
      options.add(new Option(isFile ? "-c" : "-o", value));
    } else if (word.startsWith("--")) {
      readSwitch(Ascii.toLowerCase(word.substring(2)).split("=", 2));
    }
  }

  /** A switch has its yes or no before its name, after "=", or in the next word. */
  private void readSwitch(String[] parts) {
    String name = parts[0];
    String truth = "";
    if (!SWITCHES.containsKey(name) && name.contains("-")) {
      truth = name.substring(0, name.indexOf('-'));
      name = name.substring(truth.length() + 1);
    }
    String next = parts.length > 1 ? parts[1] : words.isEmpty() ? "" : words.getFirst();
    if (SWITCHES.containsKey(name)) {
      options.add(
          new Option("-o", SWITCHES.get(name) + "=" + Truth.of(next, Truth.of(truth, true))));
    }
  }
}
