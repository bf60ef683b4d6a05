package org.lexcudf.ecosystem.support;

import java.util.List;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Origin;

/** A clause as the pipeline takes it: the packages that it means, and where it comes from. */
public interface ResolvedClause {
  Candidates candidates();

  Origin origin();

  /**
   * The clause, be it a dependency or a conflict, binds only if one package of each of these is
   * installed. So "A if (B and C)" has two conditions, and a conflict with "A and B" has one.
   */
  default List<Candidates> conditions() {
    return List.of();
  }

  static ResolvedClause of(Candidates candidates, Origin origin) {
    return of(candidates, origin, List.of());
  }

  static ResolvedClause of(Candidates candidates, Origin origin, List<Candidates> conditions) {
    record Parts(Candidates candidates, Origin origin, List<Candidates> conditions)
        implements ResolvedClause {}
    return new Parts(candidates, origin, conditions);
  }
}
