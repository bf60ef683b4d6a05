package org.lexcudf.ecosystem.debian;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.model.Relation;

/**
 * The installed packages that the user wants: the manual ones, those of top priority, and what they
 * depend on or recommend once they are upgraded; but none that is really replaced.
 */
final class CherishedPackages {
  private final Catalog catalog;
  private final RequestReading reading;
  private final ExpectedPlan expected;
  private final Set<Deb> replaced = new HashSet<>();
  private final Set<Deb> cherished = new HashSet<>();
  private final Deque<Deb> unexplored = new ArrayDeque<>();

  private CherishedPackages(Catalog catalog, RequestReading reading, ExpectedPlan expected) {
    this.catalog = catalog;
    this.reading = reading;
    this.expected = expected;
  }

  static Set<Deb> find(Catalog catalog, RequestReading reading, ExpectedPlan expected) {
    return new CherishedPackages(catalog, reading, expected).find();
  }

  private Set<Deb> find() {
    expected.arrivals().forEach(this::noteReplacedBy);
    noteSupersededLibraries();
    for (Deb deb : catalog.installed) {
      if (deb.isManual() || deb.hasTopPriority()) {
        cherish(deb);
      }
    }
    while (!unexplored.isEmpty()) {
      Deb deb = upgraded(unexplored.removeFirst());
      follow(catalog.needs(deb, Key.DEPENDS));
      follow(catalog.needs(deb, Key.RECOMMENDS));
    }
    return cherished;
  }

  private Deb upgraded(Deb installed) {
    Deb candidate = installed.candidateSibling();
    return candidate != null && expected.has(candidate) ? candidate : installed;
  }

  private boolean cherish(@Nullable Deb installed) {
    if (installed == null || replaced.contains(installed) || reading.isRemoved(installed)) {
      return false;
    }
    if (cherished.add(installed)) {
      unexplored.add(installed);
    }
    return true;
  }

  /** Of several installed alternatives, the first is enough. */
  private void follow(List<Need> needs) {
    for (Need need : needs) {
      for (Deb option : need.options()) {
        if (cherish(option.installedSibling())) {
          break;
        }
      }
    }
  }

  /**
   * A successor excludes every version of a package, and takes its place. Replacing only the
   * versions below some bound is also how files move between packages that both live on.
   */
  private void noteReplacedBy(Deb successor) {
    List<List<Atom>> replaces = successor.stanza.relations(Key.REPLACES);
    List<Deb> rivals = replaces.isEmpty() ? List.of() : catalog.rivals(successor);
    for (List<Atom> clause : replaces) {
      Atom atom = clause.get(0);
      for (Deb old : catalog.excluded(successor, atom)) {
        boolean forGood =
            atom.relation() == Relation.ANY
                || !old.isDownloadable()
                || catalog.offering(old.name).contains(successor);
        if (old.installed && forGood && rivals.containsAll(old.siblings)) {
          replaced.add(old);
        }
      }
    }
  }

  /**
   * A library without an upgrade, whose source now builds another, or which no archive has any
   * more.
   */
  private void noteSupersededLibraries() {
    for (Deb old : catalog.installed) {
      if (isLibrary(old)
          && old.candidateSibling() == old
          && (old.isManual() || old.hasTopPriority())) {
        String source = old.source();
        for (Deb other : expected.arrivals()) {
          if ((!old.isDownloadable() || (isLibrary(other) && other.installedSibling() == null))
              && other.source().equals(source)
              && DpkgOrder.compare(other.sourceVersion(), old.sourceVersion()) > 0) {
            replaced.add(old);
          }
        }
      }
    }
  }

  private static boolean isLibrary(Deb deb) {
    return deb.section().equals("libs") || deb.section().equals("oldlibs");
  }
}
