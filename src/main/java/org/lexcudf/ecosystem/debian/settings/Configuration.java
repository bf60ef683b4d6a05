package org.lexcudf.ecosystem.debian.settings;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.ecosystem.debian.control.Truth;

/** The values of apt.conf(5). Keys ignore letter case, and one ending in "::" adds to a list. */
public final class Configuration {
  /** The key is in lower case. */
  record Entry(String key, String value) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Reads what {@code apt-config dump} prints. A value may have quotes in it there. */
  static Configuration ofDump(String dump) {
    Configuration configuration = new Configuration();
    for (String line : dump.split("\n", -1)) {
      int quote = line.indexOf(" \"");
      if (quote > 0 && line.endsWith("\";") && quote + 2 <= line.length() - 2) {
        configuration.set(line.substring(0, quote), line.substring(quote + 2, line.length() - 2));
      }
    }
    return configuration;
  }

  void set(String key, String value) {
    entries.add(new Entry(Ascii.toLowerCase(key), value));
  }

  /** Lets what is set for one of apt's programs alone count as if it were set for all. */
  void adoptSettingsOf(String program) {
    entries.addAll(settingsOf(program));
  }

  /** What is set for one of apt's programs alone, under the keys that it has there. */
  List<Entry> settingsOf(String program) {
    String scope = "binary::" + program + "::";
    return entries.stream()
        .filter(entry -> entry.key().startsWith(scope))
        .map(entry -> new Entry(entry.key().substring(scope.length()), entry.value()))
        .toList();
  }

  /** Empties a key, and forgets all below it. */
  void clear(String key) {
    String own = Ascii.toLowerCase(key);
    if (entries.removeIf(entry -> entry.key().equals(own) || entry.key().startsWith(own + "::"))) {
      set(own, "");
    }
  }

  /** An empty value counts as none, as it does for apt. */
  public String text(String key, String absent) {
    String own = Ascii.toLowerCase(key);
    for (Entry entry : Lists.reverse(entries)) {
      if (entry.key().equals(own)) {
        return entry.value().isEmpty() ? absent : entry.value();
      }
    }
    return absent;
  }

  public boolean flag(String key, boolean absent) {
    return Truth.of(text(key, ""), absent);
  }

  /** The {@link #children} that are not empty. */
  public List<String> list(String key) {
    return children(key).stream().filter(value -> !value.isEmpty()).toList();
  }

  /** The values just below a key, unless the key itself has a comma-separated value. */
  List<String> children(String key) {
    String whole = text(key, "");
    if (!whole.isEmpty()) {
      return Splitter.on(',').omitEmptyStrings().splitToList(whole);
    }
    String own = Ascii.toLowerCase(key) + "::";
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.key().startsWith(own)) {
        String[] path = entry.key().substring(own.length()).split("::", 2);
        // An entry may have a name, by which a later one takes its place.
        if (path[0].isEmpty() || !names.contains(path[0])) {
          names.add(path[0]);
          values.add("");
        }
        if (path.length == 1) {
          values.set(names.lastIndexOf(path[0]), entry.value());
        }
      }
    }
    return values;
  }
}
