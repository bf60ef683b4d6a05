package org.lexcudf.ecosystem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lexcudf.lock.Lock;
import org.lexcudf.lock.LockedPackage;
import org.lexcudf.lock.LockedRequest;
import org.lexcudf.model.Answer;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** Reads a lock as an answer to be judged. */
final class LockAnswer {
  private LockAnswer() {}

  /** Unless the user has typed a request, the lock answers the one that it records. */
  static Answer of(Lock lock, Document document) {
    boolean isAsked = document.hasTypedRequest();
    // What a source needs was worked out for one kind of build, which may not be this lock's.
    boolean judgesSources =
        isAsked || lock.platform().build().equals(document.ecosystem().policy().platform().build());
    LockMatch match = new LockMatch(lock, document.ecosystem());
    BitSet members = match.standIns();
    List<Fault.Unlisted> unlisted = new ArrayList<>();
    for (LockedPackage locked : lock.packages()) {
      // A source installs nothing, so one that the inputs lack is no fault.
      if (locked.key().isSource() && (!judgesSources || match.versions(locked).isEmpty())) {
        continue;
      }
      Optional<Integer> pkg = match.find(locked);
      pkg.ifPresent(members::set);
      if (pkg.isEmpty()
          || document.naming().download(pkg.get()).isOtherFileThan(locked.download())) {
        unlisted.add(new Fault.Unlisted(lock.identity(locked), pkg.isPresent()));
      }
    }
    LockedRequest recorded = lock.request();
    Request request = null;
    if (recorded != null && !isAsked) {
      request =
          judgesSources || lock.sources().isEmpty()
              ? request(recorded, document)
                  .settledFor(new Installation(members), document.ecosystem().universe().offers())
              : Request.EMPTY;
    }
    return new Answer(false, new Installation(members), List.of(), unlisted, request);
  }

  /** An entry whose name has gone is left out, since its package is reported as unlisted. */
  private static Request request(LockedRequest recorded, Document document) {
    RequestParser parser = new RequestParser(document, false);
    Request request =
        Request.EMPTY.withEntries(
            known(recorded.install(), parser),
            known(recorded.remove(), parser),
            List.of(),
            known(recorded.optional(), parser));
    return recorded.essential()
        ? request.demanding(document.ecosystem().policy().essentials())
        : request;
  }

  private static List<Requirement> known(List<String> texts, RequestParser parser) {
    return texts.stream().flatMap(text -> parser.knownRequirement(text).stream()).toList();
  }
}
