package org.lexcudf.ecosystem.debian.policy;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.settings.Kernels;
import org.lexcudf.model.Installation;

/**
 * Finds the automatically installed packages that nothing needs any more, as apt's own sweep does.
 */
final class Autoremoval {
  private final DebianArchive archive;
  private final RequestedChanges requested;
  private final AptSettings settings;
  private final Installation solution;
  private final List<Deb> present = new ArrayList<>();
  private final Set<Deb> needed = new HashSet<>();
  private final List<Key> weakRelations = new ArrayList<>();

  private Autoremoval(
      DebianArchive archive,
      RequestedChanges requested,
      AptSettings settings,
      Installation solution) {
    this.archive = archive;
    this.requested = requested;
    this.settings = settings;
    this.solution = solution;
    for (int pkg : solution.packages()) {
      present.add(archive.catalog().deb(pkg));
    }
    for (Key key : List.of(Key.RECOMMENDS, Key.SUGGESTS)) {
      if (settings.flag("APT::AutoRemove::" + key.spelling() + "Important", true)
          || settings.flag("APT::Install-" + key.spelling(), key == Key.RECOMMENDS)) {
        weakRelations.add(key);
      }
    }
  }

  static List<Deb> find(
      DebianArchive archive,
      RequestedChanges requested,
      AptSettings settings,
      Installation solution) {
    return new Autoremoval(archive, requested, settings, solution).find();
  }

  private List<Deb> find() {
    for (Deb deb : present) {
      if (isRoot(deb)) {
        keep(deb);
      }
    }
    for (Deb deb : archive.catalog().installed()) {
      if (isLostMetapackage(deb)) {
        keepMembers(deb);
      }
    }
    if (!garbage().isEmpty()) {
      // The patterns are costly, so they are tried only on what nothing else keeps.
      Pattern kernels = Kernels.spared(archive.catalog().installed(), settings);
      for (Deb deb : garbage()) {
        if (settings.neverAutoremoves(deb.name()) || kernels.matcher(deb.name()).find()) {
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
        || requested.isWanted(deb)
        || deb.isEssential()
        || deb.isOnHold()
        || deb.hasTopPriority()
        || settings.isProtected(deb);
  }

  /**
   * Whether it is a metapackage that goes unasked. apt would mark its members as manual, but does
   * not under an external solver.
   */
  private boolean isLostMetapackage(Deb deb) {
    for (Deb sibling : deb.siblings()) {
      if (solution.contains(sibling.id())) {
        return false;
      }
    }
    return !requested.isRemoved(deb)
        && settings.list("APT::Never-MarkAuto-Sections").contains(deb.listing().section());
  }

  private void keepMembers(Deb metapackage) {
    for (DebClause clause :
        Iterables.concat(
            archive.clauses(metapackage, Key.DEPENDS),
            archive.clauses(metapackage, Key.RECOMMENDS))) {
      clause.atoms().stream()
          .flatMap(atom -> archive.catalog().offering(atom.name()).stream())
          .filter(deb -> solution.contains(deb.id()))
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
    for (DebClause clause : archive.clauses(deb, relation)) {
      for (Deb other : clause.options()) {
        if (solution.contains(other.id()) && needed.add(other)) {
          unexplored.add(other);
        }
      }
    }
  }
}
