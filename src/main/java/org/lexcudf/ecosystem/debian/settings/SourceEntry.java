package org.lexcudf.ecosystem.debian.settings;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.control.FileKind;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.input.Source;

/**
 * One entry of sources.list(5), for one address and one suite.
 *
 * @param suite it ends in a slash if the repository is flat, and then there are no components
 * @param options by the names that a one-line entry has for them, such as "arch" and "arch+"
 */
public record SourceEntry(
    boolean ofSources,
    String address,
    String suite,
    List<String> components,
    Map<String, List<String>> options) {
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private static final Splitter VALUES = Splitter.on(CharMatcher.anyOf(", \t")).omitEmptyStrings();

  /** A word may have blanks between quotes, or between brackets as the name of a disc has. */
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|\\[[^]]*+]|[^\\s#])++|#");

  private static final Map<String, String> OPTION_FIELDS =
      Map.of(
          "arch", "Architectures",
          "arch+", "Architectures-Add",
          "arch-", "Architectures-Remove",
          "target", "Targets",
          "target-", "Targets-Remove");

  static List<SourceEntry> ofLines(String source, String text) {
    List<SourceEntry> entries = new ArrayList<>();
    int number = 0;
    for (String line : Splitter.on('\n').split(text)) {
      number++;
      List<String> words =
          Lists.newArrayList(
              WORD.matcher(line)
                  .results()
                  .map(word -> word.group().replace("\"", ""))
                  .takeWhile(word -> !word.equals("#"))
                  .iterator());
      Map<String, List<String>> options =
          words.size() > 1 && words.get(1).startsWith("[") ? options(words.remove(1)) : Map.of();
      if (words.size() >= 3 && words.get(0).matches("deb(-src)?")) {
        entries.add(
            new SourceEntry(
                words.get(0).equals("deb-src"),
                words.get(1),
                words.get(2),
                words.subList(3, words.size()),
                options));
      } else if (!words.isEmpty()) {
        // The line is not quoted, since an address may have a password in it.
        throw new InputException(
            Printable.of(source) + ":" + number + ": expected \"deb ADDRESS SUITE COMPONENT...\"");
      }
    }
    return entries;
  }

  private static Map<String, List<String>> options(String bracketed) {
    Map<String, List<String>> options = new HashMap<>();
    for (String option : WORDS.split(CharMatcher.anyOf("[]").trimFrom(bracketed))) {
      List<String> parts = Splitter.on(CharMatcher.anyOf("=,")).splitToList(option);
      options.put(parts.get(0), parts.subList(1, parts.size()));
    }
    return options;
  }

  static List<SourceEntry> ofStanzas(String source, String text, Threads threads) {
    List<SourceEntry> entries = new ArrayList<>();
    for (Stanza stanza : stanzas(source, text, threads)) {
      if (stanza.flag("Enabled", true)) {
        Map<String, List<String>> options = new HashMap<>();
        OPTION_FIELDS.forEach(
            (option, field) ->
                options.put(option, VALUES.splitToList(stanza.field(field).orElse(""))));
        options.values().removeIf(List::isEmpty);
        for (List<String> each :
            Lists.cartesianProduct(
                stanza.words("URIs"), stanza.words("Suites"), stanza.words("Types"))) {
          entries.add(
              new SourceEntry(
                  each.get(2).equals("deb-src"),
                  each.get(0),
                  each.get(1),
                  stanza.words("Components"),
                  options));
        }
      }
    }
    return entries;
  }

  /** The line of a fault is not quoted, since an address may have a password in it. */
  private static List<Stanza> stanzas(String source, String text, Threads threads) {
    try {
      return Stanza.readAll(Source.ofText(source, text).stream(), source, FileKind.OTHER, threads);
    } catch (InputException e) {
      throw new InputException(e.place().map(place -> place + ": ").orElse("") + e.problem());
    }
  }

  /** The same entry with the native architecture in place of the variable that stands for it. */
  public SourceEntry forNative(String architecture) {
    return new SourceEntry(
        ofSources,
        address.replace("$(ARCH)", architecture),
        suite.replace("$(ARCH)", architecture),
        components,
        options);
  }

  /** Whether it names the architecture itself, so that its lists say nothing of the system's. */
  public boolean names(String architecture) {
    return option("arch").contains(architecture) || option("arch+").contains(architecture);
  }

  /** Whether apt fetches its lists for an architecture, if the system has that. */
  public boolean covers(String architecture) {
    return (!options.containsKey("arch") || names(architecture) || architecture.equals("all"))
        && !option("arch-").contains(architecture);
  }

  /** Whether it has apt fetch other files than the usual ones. */
  public boolean hasOwnTargets() {
    return options.containsKey("target") || options.containsKey("target-");
  }

  private List<String> option(String name) {
    return options.getOrDefault(name, List.of());
  }

  /** The address of the directory that has its Release file, without scheme, user and password. */
  public String directory() {
    String path = address.replaceFirst("^[^:/]*:(//([^/]*@)?)?", "");
    return path + "/" + (suite.endsWith("/") ? suite : "dists/" + suite + "/");
  }
}
