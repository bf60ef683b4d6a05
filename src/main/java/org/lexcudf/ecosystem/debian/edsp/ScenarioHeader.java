package org.lexcudf.ecosystem.debian.edsp;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.system.AptCommand.Switch;
import org.lexcudf.ecosystem.debian.system.SolverOptions;

/** The first stanza of a scenario. The names to install and remove are "name:architecture". */
public record ScenarioHeader(
    Architectures architectures,
    Set<String> install,
    Set<String> remove,
    Set<Switch> switches,
    SolverOptions options) {
  static ScenarioHeader of(Stanza stanza) {
    if (!stanza.text(Key.REQUEST).startsWith("EDSP 0.")) {
      throw stanza.error(Key.REQUEST, "a scenario starts with \"Request: EDSP 0.5\"");
    }
    stanza.require(Key.ARCHITECTURE);
    String architecture = stanza.text(Key.ARCHITECTURE);
    Set<String> install = names(stanza.text(Key.INSTALL), architecture);
    boolean isStrict = stanza.flag(Key.STRICT_PINNING) || !stanza.has(Key.STRICT_PINNING);
    return new ScenarioHeader(
        new Architectures(architecture, words(stanza.text(Key.ARCHITECTURES)), /* settled= */ true),
        install,
        names(stanza.text(Key.REMOVE), architecture),
        switches(stanza, install),
        new SolverOptions(
            isStrict,
            stanza.text(Key.MACHINE),
            stanza.text(Key.PREFERENCES),
            /* ofScenario= */ true));
  }

  /** The native architecture. */
  public String architecture() {
    return architectures.own();
  }

  private static Set<Switch> switches(Stanza stanza, Set<String> install) {
    Set<Switch> switches = EnumSet.noneOf(Switch.class);
    // apt also sends "Upgrade" when new packages are allowed, so it counts only from an old apt.
    boolean isOldUpgrade = stanza.flag(Key.UPGRADE) && !stanza.has(Key.UPGRADE_ALL);
    if (isOldUpgrade || stanza.flag(Key.UPGRADE_ALL) || stanza.flag(Key.DIST_UPGRADE)) {
      switches.add(Switch.UPGRADE_ALL);
    }
    if (isOldUpgrade || stanza.flag(Key.FORBID_NEW_INSTALL)) {
      switches.add(Switch.FORBID_NEW);
    }
    if (isOldUpgrade || stanza.flag(Key.FORBID_REMOVE)) {
      switches.add(Switch.FORBID_REMOVE);
    }
    if (stanza.is(Key.AUTOREMOVE, "yes")) {
      switches.add(Switch.AUTOREMOVE);
    } else if (stanza.has(Key.AUTOREMOVE) && !stanza.is(Key.AUTOREMOVE, "no")) {
      throw stanza.error(Key.AUTOREMOVE, "Autoremove should be yes or no");
    }
    // apt asks for build dependencies through stand-in packages.
    if (install.stream().anyMatch(name -> name.startsWith("builddeps:"))) {
      switches.add(Switch.BUILD_DEP);
    }
    return switches;
  }

  private static Set<String> names(String list, String architecture) {
    Set<String> names = new LinkedHashSet<>();
    for (String word : words(list)) {
      String name = word.endsWith(":all") ? word.substring(0, word.lastIndexOf(':')) : word;
      names.add(name.contains(":") ? name : name + ":" + architecture);
    }
    return names;
  }

  private static List<String> words(String list) {
    return Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings().splitToList(list);
  }
}
