package org.lexcudf.ecosystem.debian;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lexcudf.model.Installation;

/**
 * Finds the automatically installed packages that nothing needs any more, as apt's own sweep does.
 */
final class Autoremoval {
  private final AptScenario scenario;
  private final AptSettings settings;
  private final Installation solution;
  private final List<Deb> present = new ArrayList<>();
  private final Set<Deb> needed = new HashSet<>();
  private final List<Key> weakRelations = new ArrayList<>();

  private Autoremoval(AptScenario scenario, Installation solution) {
    this.scenario = scenario;
    this.settings = scenario.settings;
    this.solution = solution;
    for (int pkg : solution.packages()) {
      present.add(scenario.catalog.deb(pkg));
    }
    for (Key key : List.of(Key.RECOMMENDS, Key.SUGGESTS)) {
      if (settings.flag("APT::AutoRemove::" + key.spelling + "Important", true)
          || settings.flag("APT::Install-" + key.spelling, key == Key.RECOMMENDS)) {
        weakRelations.add(key);
      }
    }
  }

  static List<Deb> find(AptScenario scenario, Installation solution) {
    return new Autoremoval(scenario, solution).find();
  }

  private List<Deb> find() {
    for (Deb deb : present) {
      if (isRoot(deb)) {
        keep(deb);
      }
    }
    for (Deb deb : scenario.catalog.installed) {
      if (isLostMetapackage(deb)) {
        keepMembers(deb);
      }
    }
    if (!garbage().isEmpty()) { // the patterns are the costly part
      Pattern kernels = Kernels.spared(scenario.catalog.installed, settings);
      for (Deb deb : garbage()) {
        if (settings.neverAutoremoves(deb.name) || kernels.matcher(deb.name).find()) {
          keep(deb);
        }
      }
    }
    return garbage();
  }

  private List<Deb> garbage() {
    List<Deb> garbage = new ArrayList<>();
    for (Deb deb : present) {
      if (!needed.contains(deb) && deb.installedSibling() != null) {
        garbage.add(deb);
      }
    }
    return garbage;
  }

  private boolean isRoot(Deb deb) {
    Deb before = deb.installedSibling();
    return (before != null && (before.isManual() || before.hasTopPriority()))
        || scenario.reading.isWanted(deb)
        || deb.stanza.flag(Key.ESSENTIAL)
        || deb.isOnHold()
        || deb.hasTopPriority()
        || settings.isProtected(deb);
  }

  /** apt marks the members of such a one as manual, but not under an external solver. */
  private boolean isLostMetapackage(Deb deb) {
    for (Deb sibling : deb.siblings) {
      if (solution.contains(sibling.id)) {
        return false;
      }
    }
    return !scenario.reading.isRemoved(deb)
        && settings.list("APT::Never-MarkAuto-Sections").contains(deb.section());
  }

  private void keepMembers(Deb metapackage) {
    for (Need need :
        Iterables.concat(
            scenario.catalog.needs(metapackage, Key.DEPENDS),
            scenario.catalog.needs(metapackage, Key.RECOMMENDS))) {
      need.atoms().stream()
          .flatMap(atom -> scenario.catalog.offering(atom.name()).stream())
          .filter(deb -> solution.contains(deb.id))
          .forEach(this::keep);
    }
  }

  private void keep(Deb root) {
    Deque<Deb> unexplored = new ArrayDeque<>();
    if (needed.add(root)) {
      unexplored.add(root);
    }
    while (!unexplored.isEmpty()) {
      Deb deb = unexplored.removeFirst();
      follow(deb, Key.DEPENDS, unexplored);
      for (Key relation : weakRelations) {
        follow(deb, relation, unexplored);
      }
    }
  }

  private void follow(Deb deb, Key relation, Deque<Deb> unexplored) {
    for (Need need : scenario.catalog.needs(deb, relation)) {
      for (Deb other : need.options()) {
        if (solution.contains(other.id) && needed.add(other)) {
          unexplored.add(other);
        }
      }
    }
  }
}
