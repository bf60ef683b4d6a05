package org.lexcudf.ecosystem;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.lock.Lock;
import org.lexcudf.lock.LockedPackage;
import org.lexcudf.lock.PackageKey;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/** Finds the packages of a lock in a universe. */
public final class LockMatch {
  private final Lock lock;
  private final Universe universe;
  private final Naming naming;

  /**
   * The packages of each name that the lock has, by name and architecture, lowest version first.
   */
  private final ListMultimap<String, Integer> namesakes = ArrayListMultimap.create();

  /** The version that the universe has of each locked package. */
  private final Map<PackageKey, Integer> listed = new HashMap<>();

  /** The installed packages that stand for rules, which no lock lists. */
  private final BitSet standIns = new BitSet();

  public LockMatch(Lock lock, Ecosystem ecosystem) {
    this.lock = lock;
    this.universe = ecosystem.universe();
    this.naming = ecosystem.naming();
    Set<String> names =
        lock.packages().stream().map(pkg -> pkg.key().name()).collect(toImmutableSet());
    for (int name = 0; name < universe.offers().nameCount(); name++) {
      for (int pkg : universe.versionsOf(name)) {
        PackageKey key = naming.key(pkg);
        if (naming.standIn(pkg).isPresent()) {
          standIns.set(pkg, universe.isInstalled(pkg));
        } else if (names.contains(key.name())) {
          namesakes.put(key.identity(lock.platform().architecture()).qualifiedName(), pkg);
          // Two builds may have one version, and then the checksum tells which is meant.
          if (!listed.containsKey(key) || isLockedFile(key, pkg)) {
            listed.put(key, pkg);
          }
        }
      }
    }
  }

  private boolean isLockedFile(PackageKey key, int pkg) {
    return lock.packages().stream()
        .noneMatch(
            locked ->
                locked.key().equals(key)
                    && naming.download(pkg).isOtherFileThan(locked.download()));
  }

  /** The package that is just the locked one. */
  public Optional<Integer> find(LockedPackage locked) {
    return Optional.ofNullable(listed.get(locked.key()));
  }

  /** The versions of a locked package's name and architecture, lowest first. */
  public List<Integer> versions(LockedPackage locked) {
    return Collections.unmodifiableList(namesakes.get(lock.identity(locked).qualifiedName()));
  }

  /** The installed packages that stand for rules, and so belong to every installation. */
  BitSet standIns() {
    return (BitSet) standIns.clone();
  }

  /** The lock as an installation to start from. The highest version replaces one that has gone. */
  Installation start() {
    BitSet members = standIns();
    lock.packages()
        .forEach(locked -> find(locked).or(() -> successor(locked)).ifPresent(members::set));
    return new Installation(members);
  }

  private Optional<Integer> successor(LockedPackage locked) {
    return Optional.ofNullable(Iterables.getLast(versions(locked), null));
  }

  /** A warning for each version that has gone. */
  List<String> warnings() {
    return lock.packages().stream()
        .filter(locked -> find(locked).isEmpty())
        .map(
            locked ->
                LockWarnings.gone(lock.identity(locked), successor(locked).map(naming::version)))
        .toList();
  }
}
