package org.lexcudf.lock;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.lock.solve.Reasons;
import org.lexcudf.lock.solve.SoftLinks;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.RequestText;

/** Brings a lock of the first format up to date. */
final class FirstFormat {
  private FirstFormat() {}

  /**
   * The same lock, with a reason for each package that the document has. Whatever its request does
   * not lead to is kept, and so is all of a lock that has no request.
   *
   * @param filesCriteria the criteria that the input file names, or null
   */
  static Lock withReasons(
      EarlierLock earlier, Document document, @Nullable Criteria filesCriteria) {
    Lock lock = earlier.lock;
    RequestText recorded = lock.request();
    boolean followsFile =
        recorded == null
            && !document.hasTypedRequest()
            && RecordedRequests.hasOwnRequest(document.asRead());
    Document asked =
        followsFile ? document.asRead() : RecordedRequests.ask(lock.recorded(), document);
    Criteria inForce = usableCriteria(lock, document).orElse(filesCriteria);

    Installation start = asked.problem().universe().installed();
    Reasons reasons =
        new Reasons(asked, asked.request(), start, earlier, SoftLinks.of(asked, inForce)).forAll();
    List<LockedPackage> packages = new ArrayList<>();
    for (LockedPackage locked : lock.packages()) {
      Integer heir = Iterables.getFirst(earlier.heirsOf(locked, start), null);
      packages.add(
          heir == null ? locked : locked.with(merged(locked.links(), reasons.linksOf(heir))));
    }
    return new Lock(
        Lock.FORMAT_VERSION, lock.settings(), recorded, packages, lock.order(), lock.notes());
  }

  /** Unusable criteria are refused later, and only if the command does not replace them. */
  private static Optional<Criteria> usableCriteria(Lock lock, Document document) {
    try {
      return RecordedRequests.criteria(lock.recorded(), document);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static LockedPackage.Links merged(LockedPackage.Links stored, LockedPackage.Links found) {
    List<Identity> dependencies =
        Stream.concat(stored.dependencies().stream(), found.dependencies().stream())
            .distinct()
            .toList();
    return new LockedPackage.Links(
        found.requestedAs(), found.marks(), dependencies, found.recommends());
  }
}
