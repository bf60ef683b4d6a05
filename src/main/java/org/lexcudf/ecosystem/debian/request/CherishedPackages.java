package org.lexcudf.ecosystem.debian.request;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.parts.Relation;

/**
 * The installed packages that are in use, for the property "cherished": the manual ones, those of
 * top priority, and what they depend on or recommend once they are upgraded; but none that is
 * really replaced.
 */
public final class CherishedPackages {
  private static final int FEW_OPTIONS = 4;

  private final DebianArchive archive;
  private final RequestedChanges requested;
  private final ExpectedPlan expected;
  private final Set<Deb> replaced = new HashSet<>();
  private final BitSet cherished = new BitSet();
  private final Set<DebClause> followed = new HashSet<>();
  private final Deque<Deb> unexplored = new ArrayDeque<>();

  public CherishedPackages(
      DebianArchive archive, RequestedChanges requested, ExpectedPlan expected) {
    this.archive = archive;
    this.requested = requested;
    this.expected = expected;
    expected.arrivals().forEach(this::noteReplacedBy);
    noteSupersededLibraries();
    for (Deb deb : archive.catalog().installed()) {
      if (deb.isManual() || deb.hasTopPriority()) {
        cherish(deb);
      }
    }
    while (!unexplored.isEmpty()) {
      Deb deb = upgraded(unexplored.removeFirst());
      follow(deb, Key.DEPENDS);
      follow(deb, Key.RECOMMENDS);
    }
  }

  public BitSet ids() {
    return cherished;
  }

  /** Whether the package that a version belongs to is installed, and is really replaced. */
  public boolean isReplaced(Deb version) {
    return !replaced.isEmpty() && replaced.contains(version.installedSibling());
  }

  private Deb upgraded(Deb installed) {
    Deb candidate = installed.candidateSibling();
    return candidate != null && expected.has(candidate) ? candidate : installed;
  }

  private boolean cherish(@Nullable Deb installed) {
    if (installed == null) {
      return false;
    }
    if (!cherished.get(installed.id())
        && !replaced.contains(installed)
        && !requested.isRemoved(installed)) {
      cherished.set(installed.id());
      unexplored.add(installed);
    }
    return cherished.get(installed.id());
  }

  /**
   * Whether the option is automatic, no archive has it any more, and another could meet the clause.
   * It will never be fitted to an upgrade, so both of apt's resolvers let the other take its place.
   */
  private static boolean isSpareOrphan(Deb option, DebClause clause, Key relation) {
    // A scenario is read without the matches of old Recommends, so count what is written.

    return (relation == Key.DEPENDS ? clause.isChoice() : clause.atoms().size() > 1)
        && option.isInstalled()
        && !option.isManual()
        && !option.hasTopPriority()
        && !option.listing().isDownloadable()
        && requireNonNullElse(option.candidateSibling(), option) == option;
  }

  /** Of several installed alternatives, the first is enough. */
  private void follow(Deb deb, Key relation) {
    for (DebClause clause : archive.clauses(deb, relation)) {
      // Only a long clause costs more to follow again than to look up.
      if (clause.options().size() <= FEW_OPTIONS || followed.add(clause)) {
        for (Deb option : clause.options()) {
          if (!isTakenOver(option, clause)
              && !isSpareOrphan(option, clause, relation)
              && cherish(option.installedSibling())) {
            break;
          }
        }
      }
    }
  }

  /** Whether the option has no upgrade, and a new version meets the clause by providing it. */
  private boolean isTakenOver(Deb option, DebClause clause) {
    if (!clause.isChoice() || !option.isInstalled() || upgraded(option) != option) {
      return false;
    }
    for (Deb other : clause.options()) {
      if (expected.has(other)
          && !other.isInstalled()
          && !other.isSiblingOf(option)
          && other.offers(option.name())) {
        return true;
      }
    }
    return false;
  }

  /**
   * A successor excludes every version of a package, and takes its place. Replacing only the
   * versions below some bound is also how files move between packages that both live on.
   */
  private void noteReplacedBy(Deb successor) {
    List<Atom> replaces = successor.stanza().atoms(Key.REPLACES);
    List<Deb> rivals = replaces.isEmpty() ? List.of() : archive.rivals(successor);
    for (Atom atom : replaces) {
      for (Deb old : archive.matcher().excluded(successor, atom)) {
        boolean forGood =
            atom.relation() == Relation.ANY
                || !old.listing().isDownloadable()
                || successor.offers(old.name());
        if (old.isInstalled()
            && forGood
            && rivals.containsAll(archive.hidden().without(old.siblings()))) {
          replaced.add(old);
        }
      }
    }
  }

  /**
   * A manual or top-priority library without an upgrade is replaced if a newer version of its
   * source builds another library, or builds anything while no archive has the old one any more.
   */
  private void noteSupersededLibraries() {
    for (Deb other : expected.arrivals()) {
      for (Deb old : archive.catalog().installedLibrariesOf(other.listing().source())) {
        boolean isNewLibrary = other.isLibrary() && other.installedSibling() == null;
        if (old.candidateSibling() == old
            && (old.isManual() || old.hasTopPriority())
            && (isNewLibrary || !old.listing().isDownloadable())
            && DpkgOrder.compare(other.listing().sourceVersion(), old.listing().sourceVersion())
                > 0) {
          replaced.add(old);
        }
      }
    }
  }
}
