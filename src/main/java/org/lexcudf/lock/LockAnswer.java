package org.lexcudf.lock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.solve.LockMatch;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Answer;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Switch;

/** Reads a lock as an answer to be judged. */
public final class LockAnswer {
  private LockAnswer() {}

  /** Unless the user has typed a request, the lock answers the one that it records. */
  public static Answer of(Lock lock, Document document) {
    LockSupport support = document.policy().locks();
    support.requireSettingsOf(lock);
    boolean isAsked = document.hasTypedRequest();
    // What a source needs was worked out for one kind of build, which may not be this lock's.
    boolean judgesSources =
        isAsked || lock.settings().given().ofBuild().equals(support.settings().given().ofBuild());
    LockMatch match = new LockMatch(lock, document);
    BitSet members = match.standIns();
    List<Fault.Unlisted> unlisted = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    for (LockedPackage locked : lock.packages()) {
      // A source installs nothing, so one that the inputs lack is no fault.
      if (locked.isSource() && (!judgesSources || match.versions(locked).isEmpty())) {
        unjudged.add(locked.key().name());
        continue;
      }
      Optional<Integer> pkg = match.find(locked);
      pkg.ifPresent(members::set);
      if (pkg.isEmpty() && !locked.control().isEmpty()) {
        throw new InputException(
            "only the lock's own system has %s\nTo judge it, give the lock as what is installed too."
                .formatted(locked.label()));
      } else if (pkg.isEmpty() || !match.hasFile(pkg.get(), locked)) {
        unlisted.add(new Fault.Unlisted(locked.key(), pkg.isPresent()));
      }
    }
    Installation installation = new Installation(members);
    RequestText recorded = lock.request();
    Request request = null;
    if (recorded != null
        && !isAsked
        && unlisted.isEmpty()
        && (!recorded.has(Switch.FROM_FILE) || RecordedRequests.hasOwnRequest(document.asRead()))) {
      Request asked = RecordedRequests.ask(recorded, document).request();
      request =
          settled(asked, installation, document.ecosystem().universe())
              .retaining(entry -> unjudged.stream().noneMatch(entry.origin().text()::startsWith));
    }
    return new Answer(false, installation, List.of(), unlisted, request);
  }

  /** A policy may take an entry for its highest version, but any that the lock has will do. */
  private static Request settled(Request request, Installation installation, Universe universe) {
    UnaryOperator<Requirement> settle =
        entry -> {
          int[] members =
              Arrays.stream(entry.candidates().packages()).filter(installation::contains).toArray();
          return members.length == 0
              ? entry
              : new Requirement(Candidates.of(universe.offers(), members), entry.origin());
        };
    return request.withEntries(
        request.install().stream().map(settle).toList(),
        request.remove(),
        request.upgrade(),
        request.optional().stream()
            .filter(entry -> !entry.candidates().isEmpty())
            .map(settle)
            .toList());
  }
}
