package org.lexcudf.ecosystem.debian;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.model.Installation;

/**
 * Finds the automatically installed packages that nothing needs any more, as apt's own sweep does.
 */
final class Autoremoval {
  private Autoremoval() {}

  static List<Deb> find(AptScenario scenario, Installation solution, AptSettings settings) {
    List<Deb> present =
        Arrays.stream(solution.packages()).mapToObj(scenario.catalog.debs::get).toList();
    Set<Deb> needed = new HashSet<>();
    Deque<Deb> unexplored = new ArrayDeque<>();
    present.stream()
        .filter(deb -> isRoot(deb, scenario, settings) && needed.add(deb))
        .forEach(unexplored::add);
    while (!unexplored.isEmpty()) {
      Deb deb = unexplored.removeFirst();
      for (List<Atom> clause : deb.stanza.relations(settings.keepingRelations())) {
        for (Deb other : scenario.catalog.satisfying(deb, clause)) {
          if (solution.contains(other.id) && needed.add(other)) {
            unexplored.add(other);
          }
        }
      }
    }
    return present.stream()
        .filter(deb -> !needed.contains(deb) && deb.installedSibling() != null)
        .toList();
  }

  private static boolean isRoot(Deb deb, AptScenario scenario, AptSettings settings) {
    Deb before = deb.installedSibling();
    return (before != null && !before.stanza.flag(Key.AUTOMATIC))
        || scenario.policy.wanted.contains(deb)
        || deb.stanza.flag(Key.ESSENTIAL)
        || deb.stanza.flag(Key.HOLD)
        || deb.stanza.text(Key.PRIORITY).equals("required")
        || settings.neverAutoremoves(deb.name);
  }
}
