package org.lexcudf.ecosystem.debian.request;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.settings.Kernels;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.Installation;

/** Finds the automatically installed packages that nothing needs any more, as apt does. */
public final class Autoremoval {
  private final DebianArchive archive;
  private final RequestedChanges requested;
  private final AptSettings settings;
  private final Installation solution;
  private final List<Deb> present;
  private final Set<Deb> needed = new HashSet<>();
  private final List<Key> weakRelations = new ArrayList<>();
  private final Supplier<Kernels> kernels;

  /** Packages share the clauses that they write alike, so each has to be followed only once. */
  private final Set<DebClause> followed = new HashSet<>();

  public Autoremoval(
      DebianArchive archive,
      RequestedChanges requested,
      AptSettings settings,
      Installation solution) {
    this.archive = archive;
    this.requested = requested;
    this.settings = settings;
    this.solution = solution;
    this.kernels = Suppliers.memoize(() -> new Kernels(archive.catalog().installed(), settings));
    this.present = archive.catalog().debs(solution.packages());
    for (Key key : List.of(Key.RECOMMENDS, Key.SUGGESTS)) {
      if (settings.flag("APT::AutoRemove::" + key.spelling() + "Important", true)
          || settings.flag("APT::Install-" + key.spelling(), key == Key.RECOMMENDS)) {
        weakRelations.add(key);
      }
    }
  }

  public List<Deb> find() {
    Iterables.filter(present, this::isRoot).forEach(this::keep);
    Iterables.filter(archive.catalog().installed(), this::isLostMetapackage)
        .forEach(this::keepMembers);
    // The patterns are costly, so they are tried only on what nothing else keeps.
    for (Deb deb : unneeded()) {
      if (settings.neverAutoremoves(deb.name()) || kernels.get().spares(deb)) {
        keep(deb);
      }
    }
    keepWhatTheCriteriaChose();
    return unneeded();
  }

  private List<Deb> unneeded() {
    return present.stream().filter(deb -> !needed.contains(deb)).toList();
  }

  /**
   * A new package that comes for an upgrade of garbage is garbage too. Any other that nothing needs
   * is there because the user's criteria want it.
   */
  private void keepWhatTheCriteriaChose() {
    List<Deb> unneeded = unneeded();
    List<Deb> newcomers = unneeded.stream().filter(deb -> deb.installedSibling() == null).toList();
    if (!newcomers.isEmpty()) {
      Autoremoval fromGarbage = new Autoremoval(archive, requested, settings, solution);
      unneeded.stream().filter(deb -> deb.installedSibling() != null).forEach(fromGarbage::keep);
      newcomers.stream().filter(deb -> !fromGarbage.needed.contains(deb)).forEach(this::keep);
    }
  }

  private boolean isRoot(Deb deb) {
    Deb before = deb.installedSibling();
    return (before != null
            && (before.isManual() || before.isEssential() || before.hasTopPriority()))
        || requested.isWanted(deb)
        || requested.isMentioned(deb)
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
      if (followed.add(clause)) {
        for (Deb other : keptBy(clause, deb.architecture())) {
          if (needed.add(other)) {
            unexplored.add(other);
          }
        }
      }
    }
  }

  /** A clause keeps the matches of all its alternatives, except for outdated builds. */
  private List<Deb> keptBy(DebClause clause, String architecture) {
    List<Deb> matches = inSolution(clause.options());
    if (matches.size() < 2) {
      return matches;
    }
    List<Deb> kept = new ArrayList<>();
    for (Atom atom : clause.atoms()) {
      ListMultimap<String, Deb> bySource =
          Multimaps.index(
              inSolution(archive.matcher().satisfying(architecture, atom)),
              match -> match.listing().source());
      Multimaps.asMap(bySource).values().forEach(builds -> kept.addAll(current(builds)));
    }
    return kept;
  }

  private List<Deb> inSolution(List<Deb> packages) {
    List<Deb> members = new ArrayList<>(1);
    for (Deb deb : packages) {
      if (solution.contains(deb.id())) {
        members.add(deb);
      }
    }
    return members;
  }

  /**
   * The packages from the newest version of their common source. If those are several and all
   * belong to kernels, it narrows them to the kernels that are spared anyway.
   */
  private List<Deb> current(List<Deb> builds) {
    String newest =
        Collections.max(
            Lists.transform(builds, deb -> deb.listing().sourceVersion()), DpkgOrder::compare);
    List<Deb> current =
        builds.stream().filter(deb -> deb.listing().sourceVersion().equals(newest)).toList();
    if (current.size() == 1 || !current.stream().allMatch(kernels.get()::isKernelPackage)) {
      return current;
    }
    List<Deb> spared = current.stream().filter(kernels.get()::spares).toList();
    return spared.isEmpty() ? current : spared;
  }
}
