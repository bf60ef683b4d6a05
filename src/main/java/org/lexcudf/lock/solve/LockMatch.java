package org.lexcudf.lock.solve;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Request;

/** Finds the packages of a lock in a universe. */
public final class LockMatch {
  private final Lock lock;
  private final Universe universe;
  private final Naming naming;
  private final LockSupport support;

  /** The packages of each locked name, by name and architecture, lowest version first. */
  private final ListMultimap<String, Integer> namesakes = ArrayListMultimap.create();

  /** Two builds may have one version. */
  private final ListMultimap<Identity, Integer> builds = ArrayListMultimap.create();

  public LockMatch(Lock lock, Document document) {
    this.lock = lock;
    this.universe = document.ecosystem().universe();
    this.naming = document.naming();
    this.support = document.policy().locks();
    Set<String> names =
        lock.packages().stream().map(pkg -> pkg.key().name()).collect(toImmutableSet());
    for (int name = 0; name < universe.offers().nameCount() && !names.isEmpty(); name++) {
      if (universe.versionCount(name) > 0
          && names.contains(naming.identity(universe.versionAt(name, 0)).name())) {
        universe.versionsOf(name).forEach(this::note);
      }
    }
  }

  private void note(int pkg) {
    Identity key = naming.identity(pkg);
    namesakes.put(lock.placed(key).qualifiedName(), pkg);
    builds.put(key, pkg);
  }

  /**
   * The document with a lock's packages installed, once it has been read. If it has no place for a
   * version that has gone, the highest version stands in for that, with a warning.
   */
  public static Document startingFrom(Lock lock, Document document) {
    LockMatch match = new LockMatch(lock, document);
    BitSet members = match.standIns();
    List<String> warnings = new ArrayList<>();
    for (LockedPackage locked : lock.packages()) {
      Optional<Integer> same = match.builds.get(locked.key()).stream().findFirst();
      Optional<Integer> pkg = same.or(() -> Streams.findLast(match.versions(locked).stream()));
      pkg.ifPresent(members::set);
      if (same.isEmpty()) {
        String remedy =
            pkg.map(other -> "starting from " + document.naming().version(other) + " in its place")
                .orElse("there is no other version of it");
        warnings.add(locked.label() + " is locked, but no longer listed; " + Printable.of(remedy));
      }
    }
    return document
        .startingFrom(new Installation(members))
        .noting(warnings, document.provenance().background(), lock);
  }

  /** The package that is just the locked one. Of two builds, it is the one with the locked file. */
  public Optional<Integer> find(LockedPackage locked) {
    List<Integer> listed =
        builds.get(locked.key()).stream().filter(pkg -> !support.hasVanished(pkg)).toList();
    return listed.stream()
        .max(
            Comparator.comparing((Integer pkg) -> hasFile(pkg, locked))
                .thenComparing(universe::isInstalled)
                .thenComparing(
                    pkg -> hasNoFile(pkg) == locked.download().file().filename().isEmpty()));
  }

  private boolean hasNoFile(int pkg) {
    return support.downloads(pkg, Request.EMPTY).get(0).file().filename().isEmpty();
  }

  /** Whether some list has the package with no other file than the locked one. */
  public boolean hasFile(int pkg, LockedPackage locked) {
    return support.downloads(pkg, Request.EMPTY).stream()
        .anyMatch(download -> !download.isOtherFileThan(locked.download()));
  }

  /** The versions of a locked package's name and architecture, lowest first. */
  public List<Integer> versions(LockedPackage locked) {
    return Collections.unmodifiableList(namesakes.get(locked.key().qualifiedName()));
  }

  /** Whether no list has any version of its name. */
  public boolean hasLeft(LockedPackage locked) {
    return versions(locked).stream().allMatch(support::hasVanished);
  }

  /** The installed packages that stand for rules, and so belong to every installation. */
  public BitSet standIns() {
    BitSet standIns = new BitSet();
    Arrays.stream(universe.installed().packages())
        .filter(pkg -> naming.aliases().standIn(pkg).isPresent())
        .forEach(standIns::set);
    return standIns;
  }
}
