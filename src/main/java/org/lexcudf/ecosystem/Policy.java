package org.lexcudf.ecosystem;

import java.util.Optional;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.ecosystem.support.RequestSupport;
import org.lexcudf.model.request.Request;

/**
 * What requests mean in an ecosystem, what they may not touch, and which solution is best by
 * default. Every request goes through {@link #interpret}, whether a file, a person, a question or a
 * fix made it. Only the first two methods have to be written.
 */
public interface Policy {
  /** What a variant of a policy is for. */
  enum Use {
    /** A request that replaces the file's own, and with it the switches that came with that. */
    NEW_REQUEST,
    /** A user's own criteria, which may rank versions that are otherwise hidden. */
    OWN_CRITERIA,
    /** Judging an answer, which need not have the versions that a plan would take. */
    JUDGING,
    /** A lock, which is not for one machine alone. */
    LOCK
  }

  Interpretation interpret(Request request);

  /** All packages of the files, with nothing kept, for asking which can be installed at all. */
  Archive archive();

  /** The same for asking which source packages can be built, if the ecosystem has any. */
  default Optional<Archive> sources() {
    return Optional.empty();
  }

  /** The policy for a use. Packages keep their ids. The criteria are the user's own, or none. */
  default Policy variant(Use use, Criteria own) {
    return this;
  }

  default RequestSupport requests() {
    return RequestSupport.PLAIN;
  }

  default LockSupport locks() {
    return LockSupport.PLAIN;
  }
}
