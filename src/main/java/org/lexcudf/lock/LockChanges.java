package org.lexcudf.lock;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockWriter;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Change.Kind;

/**
 * How a lock differs from an earlier one.
 *
 * @param packages the names whose versions or files differ, in order
 */
public record LockChanges(Lock before, Lock after, List<OfName> packages) {

  /** The versions that go, and those that come. REPLACE is for a version with another file. */
  public record OfName(String name, Kind kind, List<String> before, List<String> after) {}

  /** The later lock has the solution of the document. */
  static LockChanges between(Lock before, Lock after, Document document, Installation solution) {
    EarlierLock earlier = new EarlierLock(before, document);
    ListMultimap<String, LockedPackage> old = byName(before);
    ListMultimap<String, LockedPackage> now = byName(after);
    List<OfName> packages = new ArrayList<>();
    for (String name : new TreeSet<>(Sets.union(old.keySet(), now.keySet()))) {
      List<LockedPackage> going = without(old.get(name), now.get(name));
      List<LockedPackage> coming = without(now.get(name), old.get(name));
      Kind kind;
      if (going.isEmpty() || coming.isEmpty()) {
        kind = going.isEmpty() ? Kind.INSTALL : Kind.REMOVE;
      } else if (versions(going).equals(versions(coming))) {
        kind = Kind.REPLACE;
      } else {
        boolean isOlder =
            going.stream()
                .anyMatch(pkg -> earlier.olderHeirOf(pkg, solution, document).isPresent());
        kind = isOlder ? Kind.DOWNGRADE : Kind.UPGRADE;
      }
      if (!going.isEmpty() || !coming.isEmpty()) {
        packages.add(new OfName(name, kind, versions(going), versions(coming)));
      }
    }
    return new LockChanges(before, after, packages);
  }

  private static ListMultimap<String, LockedPackage> byName(Lock lock) {
    return Multimaps.index(lock.packages(), pkg -> pkg.key().shortName());
  }

  private static List<LockedPackage> without(
      List<LockedPackage> packages, List<LockedPackage> others) {
    ListMultimap<String, LockedPackage> byVersion =
        Multimaps.index(others, pkg -> pkg.key().version());
    return packages.stream()
        .filter(
            pkg ->
                byVersion.get(pkg.key().version()).stream()
                    .allMatch(other -> other.download().isOtherFileThan(pkg.download())))
        .toList();
  }

  private static List<String> versions(List<LockedPackage> packages) {
    return packages.stream().map(pkg -> pkg.key().version()).toList();
  }

  /** Whether they say the same, however their files were laid out. */
  public boolean isEmpty() {
    return LockWriter.write(before).equals(LockWriter.write(after));
  }
}
