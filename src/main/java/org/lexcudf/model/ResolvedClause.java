package org.lexcudf.model;

/** A clause as the pipeline takes it: the packages that it means, and where it comes from. */
public interface ResolvedClause {
  Candidates candidates();

  Origin origin();

  /**
   * A package without which the clause does not bind, or {@link Universe#NO_PACKAGE} if it always
   * does. A conflict has no condition.
   */
  default int condition() {
    return Universe.NO_PACKAGE;
  }

  static ResolvedClause of(Candidates candidates, Origin origin) {
    return of(candidates, origin, Universe.NO_PACKAGE);
  }

  static ResolvedClause of(Candidates candidates, Origin origin, int condition) {
    record Parts(Candidates candidates, Origin origin, int condition) implements ResolvedClause {}
    return new Parts(candidates, origin, condition);
  }
}
