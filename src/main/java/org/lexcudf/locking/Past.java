package org.lexcudf.locking;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.LockMatch;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.lock.Lock;
import org.lexcudf.lock.LockedPackage;
import org.lexcudf.lock.PackageKey;
import org.lexcudf.model.Universe;

/** What the initial installation has come from: a system, or an earlier lock. */
final class Past {
  private final Naming naming;
  private final Universe universe;

  /** The names that were on the system before the first lock. */
  private final BitSet preinstalled = new BitSet();

  // What met the dependencies of a locked package, and of any locked version of a name.
  private final Map<Integer, Set<PackageKey>> dependenciesByPackage = new HashMap<>();
  private final SetMultimap<Integer, PackageKey> dependenciesByName = HashMultimap.create();

  Past(Document document) {
    this.naming = document.naming();
    this.universe = document.ecosystem().universe();
    Lock earlier = document.provenance().lock();
    for (int pkg : universe.installed().packages()) {
      if (earlier == null || naming.standIn(pkg).isPresent()) {
        preinstalled.set(universe.nameOf(pkg));
      }
    }
    if (earlier != null) {
      LockMatch match = new LockMatch(earlier, document.ecosystem());
      earlier.packages().forEach(locked -> note(locked, match));
    }
  }

  private void note(LockedPackage locked, LockMatch match) {
    List<Integer> versions = match.versions(locked);
    if (versions.isEmpty()) {
      return;
    }
    int name = universe.nameOf(versions.get(0));
    if (locked.preinstalled()) {
      preinstalled.set(name);
    }
    dependenciesByName.putAll(name, locked.dependencies());
    match
        .find(locked)
        .ifPresent(pkg -> dependenciesByPackage.put(pkg, Set.copyOf(locked.dependencies())));
  }

  boolean isPreinstalled(int pkg) {
    return preinstalled.get(universe.nameOf(pkg));
  }

  /**
   * The first of some packages that met a dependency of the owner, or of the version that it
   * replaces.
   */
  OptionalInt firstDependedOn(int owner, IntStream packages) {
    Set<PackageKey> earlier =
        dependenciesByPackage.getOrDefault(owner, dependenciesByName.get(universe.nameOf(owner)));
    if (earlier.isEmpty()) {
      return OptionalInt.empty();
    }
    return packages
        .filter(
            pkg ->
                earlier.contains(naming.key(pkg))
                    || earlier.contains(naming.key(pkg).withoutVersion()))
        .findFirst();
  }
}
