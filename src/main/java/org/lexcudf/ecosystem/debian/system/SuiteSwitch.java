package org.lexcudf.ecosystem.debian.system;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.request.Request;

/**
 * Moves the candidates as "apt-get install NAME/SUITE" does. That takes a dependency from the suite
 * too if it has a bound, and if neither the installed version nor a candidate that needs nothing
 * further will do. Like apt, it ends at the first dependency for which the suite is of no help.
 */
public final class SuiteSwitch {
  /** No real chain of dependencies comes near these. */
  private static final int MAX_DEPTH = 300;

  private static final int MAX_STEPS = 100_000;

  /** This archive has no hidden versions, since any version may become a candidate. */
  private final DebianArchive archive;

  private final Catalog catalog;
  private final List<Key> relations;

  /** The candidates that have been moved, by the id of their name. */
  private final Map<Integer, Deb> moved;

  private final BitSet toInstall;
  private final BitSet toRemove;

  /** The names whose dependencies have been looked at, or are being looked at. */
  private final List<Integer> visited = new ArrayList<>();

  private int steps;

  /**
   * Sets it up to add to the moved candidates.
   *
   * @param weak the relations that are followed besides dependencies
   */
  public SuiteSwitch(Catalog catalog, Request request, List<Key> weak, Map<Integer, Deb> moved) {
    this.catalog = catalog;
    this.archive = new DebianArchive(catalog, HiddenVersions.none(catalog));
    this.relations = Joined.lists(List.of(Key.DEPENDS), weak);
    this.moved = moved;
    this.toInstall = names(Joined.lists(request.install(), request.upgrade()));
    this.toRemove = names(request.remove());
  }

  private BitSet names(List<Requirement> entries) {
    BitSet names = new BitSet();
    for (Requirement entry : entries) {
      if (!entry.candidates().isEmpty() && !entry.candidates().hasSeveralNames()) {
        names.set(entry.candidates().firstName());
      }
    }
    return names;
  }

  public void take(Deb version, String suite) {
    visited.add(catalog.nameOf(version));
    follow(version, suite, 0);
  }

  private boolean follow(Deb version, String suite, int depth) {
    moved.put(catalog.nameOf(version), version);
    int mark = visited.size();
    for (Key relation : relations) {
      for (DebClause clause : archive.clauses(version, relation)) {
        boolean isMet =
            clause.atoms().stream().anyMatch(atom -> needsNoSwitch(atom, version))
                || switchOne(clause.atoms(), version, suite, depth);
        if (!isMet && relation == Key.DEPENDS) {
          visited.subList(mark, visited.size()).clear();
          return false;
        }
      }
    }
    return true;
  }

  private boolean needsNoSwitch(Atom atom, Deb owner) {
    List<Deb> own = versions(atom, owner);
    Deb installed = own.isEmpty() ? null : own.get(0).installedSibling();
    if (installed != null && atom.admits(installed.version())) {
      return true;
    }
    List<Deb> providers = new ArrayList<>();
    if (atom.relation() == Relation.ANY) {
      providers.addAll(archive.matcher().satisfying(owner.architecture(), atom));
      providers.removeAll(own);
    }
    return (providers.isEmpty() ? own : providers)
        .stream()
            .anyMatch(
                deb -> deb == candidate(deb) && atom.admits(deb.version()) && needsNothing(deb));
  }

  /** Tries each alternative. As in apt, a failed switch is undone for all but the last. */
  private boolean switchOne(List<Atom> atoms, Deb owner, String suite, int depth) {
    for (int i = 0; i < atoms.size() && depth < MAX_DEPTH && ++steps < MAX_STEPS; i++) {
      Atom atom = atoms.get(i);
      Deb version = highestIn(suite, versions(atom, owner));
      if (atom.relation() == Relation.ANY || version == null || !atom.admits(version.version())) {
        continue;
      }
      Deb before = candidate(version);
      if (version == before && visited.contains(catalog.nameOf(version))) {
        return true;
      }
      visited.add(catalog.nameOf(version));
      if (follow(version, suite, depth + 1)) {
        return true;
      } else if (i < atoms.size() - 1) {
        moved.compute(catalog.nameOf(version), (unused, tried) -> before);
        visited.remove(visited.size() - 1);
      }
    }
    return false;
  }

  /** What NAME/SUITE means among some versions, which are in ascending order. */
  public static @Nullable Deb highestIn(String suite, List<Deb> versions) {
    return Lists.reverse(versions).stream()
        .filter(deb -> Releases.isIn(deb.listing(), suite))
        .findFirst()
        .orElse(null);
  }

  /** For apt, a name with a qualifier has providers, and no versions of its own. */
  private List<Deb> versions(Atom atom, Deb owner) {
    return atom.architecture().isEmpty()
        ? catalog.versionsOf(atom.name(), owner.architecture())
        : List.of();
  }

  /** Whether it fits in among what is installed and what the request names. */
  private boolean needsNothing(Deb deb) {
    return archive.clauses(deb, Key.DEPENDS).stream()
            .allMatch(clause -> clause.options().stream().anyMatch(this::isThere))
        && archive.rivals(deb).stream().noneMatch(this::isThere);
  }

  private boolean isThere(Deb deb) {
    return toInstall.get(catalog.nameOf(deb))
        ? deb == candidate(deb)
        : deb.isInstalled() && !toRemove.get(catalog.nameOf(deb));
  }

  private @Nullable Deb candidate(Deb deb) {
    return moved.getOrDefault(catalog.nameOf(deb), deb.candidateSibling());
  }
}
