package org.lexcudf.lock.solve;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;

/** The lock that a new one starts from, set against a document. For a first lock it is empty. */
public final class EarlierLock {
  private static final Lock NONE =
      new Lock(Lock.FORMAT_VERSION, LockSettings.NONE, null, List.of(), List.of(), Map.of());

  public final Lock lock;
  public final LockMatch match;
  private final boolean exists;
  private final Universe universe;
  private final Naming naming;
  private final ListMultimap<Integer, LockedPackage> byName = ArrayListMultimap.create();

  private final ListMultimap<String, LockedPackage> byShortName = ArrayListMultimap.create();

  /** Each package is here under its key, with and without its version. */
  private final ListMultimap<Identity, LockedPackage> byKey = ArrayListMultimap.create();

  public EarlierLock(@Nullable Lock lock, Document document) {
    this.exists = lock != null;
    this.lock = requireNonNullElse(lock, NONE);
    this.match = new LockMatch(this.lock, document);
    this.universe = document.ecosystem().universe();
    this.naming = document.naming();
    for (LockedPackage locked : this.lock.packages()) {
      match.versions(locked).stream()
          .findFirst()
          .ifPresent(pkg -> byName.put(universe.nameOf(pkg), locked));
      byKey.put(locked.key(), locked);
      Identity identity = locked.key();
      ImmutableSet.of(identity.shortName(), identity.qualifiedName())
          .forEach(name -> byShortName.put(name, locked));
      byKey.put(locked.key().withoutVersion(), locked);
    }
  }

  public boolean exists() {
    return exists;
  }

  /** The entries of a name as people write it. */
  public List<LockedPackage> named(String name) {
    return Collections.unmodifiableList(byShortName.get(name));
  }

  /** The entry of this very version. */
  public Optional<LockedPackage> entryOf(int pkg) {
    return byKey.get(naming.identity(pkg)).stream().findFirst();
  }

  /** The entry of this version, or else one of its name. */
  public Optional<LockedPackage> predecessorOf(int pkg) {
    return entryOf(pkg).or(() -> byName.get(universe.nameOf(pkg)).stream().findFirst());
  }

  /**
   * Whether the package inherits a mark from its predecessor. A first lock has no predecessors, and
   * marks as preinstalled what the system has installed.
   */
  public boolean marks(int pkg, Mark mark) {
    return exists
        ? predecessorOf(pkg).filter(locked -> locked.is(mark)).isPresent()
        : mark == Mark.PREINSTALLED && universe.isNameInstalled(universe.nameOf(pkg));
  }

  /** Whether the package, or the version that it replaces, answered an entry or a preference. */
  boolean hasAnswered(int pkg, String words) {
    return predecessorOf(pkg)
        .filter(locked -> locked.links().requestedAs().contains(words))
        .isPresent();
  }

  /** The entries that some links lead to. */
  public Stream<LockedPackage> targetsOf(List<Identity> links) {
    return links.stream().flatMap(key -> byKey.get(key).stream());
  }

  /** The members of an installation that are a locked package, or else have taken its place. */
  public List<Integer> heirsOf(LockedPackage locked, Installation installation) {
    List<Integer> members = match.versions(locked).stream().filter(installation::contains).toList();
    List<Integer> same =
        members.stream().filter(pkg -> naming.identity(pkg).equals(locked.key())).toList();
    return same.isEmpty() ? members.stream().filter(pkg -> entryOf(pkg).isEmpty()).toList() : same;
  }

  /**
   * The member that has taken a locked package's place, if that is of a lower version. Where
   * several versions of a name go and come, they are paired in order.
   */
  public Optional<Integer> olderHeirOf(
      LockedPackage locked, Installation installation, Document document) {
    List<Integer> coming =
        heirsOf(locked, installation).stream().filter(heir -> entryOf(heir).isEmpty()).toList();
    for (int heir : coming) {
      List<LockedPackage> going =
          byName.get(universe.nameOf(heir)).stream()
              .filter(other -> heirsOf(other, installation).equals(coming))
              .toList();
      long goingAbove = going.stream().filter(other -> isOlder(heir, other, document)).count();
      int comingBelow = coming.indexOf(heir);
      if (isOlder(heir, locked, document)
          && comingBelow >= going.size() - goingAbove
          && coming.size() - comingBelow <= goingAbove) {
        return Optional.of(heir);
      }
    }
    return Optional.empty();
  }

  /** Whether a package is of a lower version than a locked one, which may no longer be listed. */
  static boolean isOlder(int pkg, LockedPackage locked, Document document) {
    return new RequestParser(document, false)
        .knownRequirement(document.naming().name(pkg) + " < " + locked.key().version())
        .filter(older -> older.candidates().contains(pkg))
        .isPresent();
  }
}
