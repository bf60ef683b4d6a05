package org.lexcudf.locking;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.BitSet;
import java.util.Optional;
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

  /** All versions of the names that were on the system before the first lock. */
  private final BitSet preinstalled = new BitSet();

  /** What met the dependencies of each package, or of the version that it replaces. */
  private final SetMultimap<Integer, PackageKey> dependencies = HashMultimap.create();

  Past(Document document) {
    this.naming = document.naming();
    Universe universe = document.ecosystem().universe();
    Lock earlier = document.provenance().lock();
    for (int pkg : universe.installed().packages()) {
      if (earlier == null || naming.standIn(pkg).isPresent()) {
        universe.versionsOf(universe.nameOf(pkg)).forEach(preinstalled::set);
      }
    }
    if (earlier != null) {
      LockMatch match = new LockMatch(earlier, document.ecosystem());
      earlier.packages().forEach(locked -> note(locked, match));
    }
  }

  private void note(LockedPackage locked, LockMatch match) {
    Optional<Integer> same = match.find(locked);
    for (int pkg : match.versions(locked)) {
      if (locked.preinstalled()) {
        preinstalled.set(pkg);
      }
      if (same.equals(Optional.of(pkg))) {
        dependencies.replaceValues(pkg, locked.dependencies());
      } else if (!dependencies.containsKey(pkg)) {
        dependencies.putAll(pkg, locked.dependencies());
      }
    }
  }

  boolean isPreinstalled(int pkg) {
    return preinstalled.get(pkg);
  }

  boolean dependedOn(int owner, int pkg) {
    PackageKey key = naming.key(pkg);
    return dependencies.containsEntry(owner, key)
        || dependencies.containsEntry(owner, key.withoutVersion());
  }
}
