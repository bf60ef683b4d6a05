package org.lexcudf.explain.fix;

import java.util.List;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.request.Change;
import org.lexcudf.solve.SolveResult;

/** A way out that a solve has confirmed. */
public sealed interface Suggestion permits Fix, SettingFix {
  /** How much the user has to give, the least first. */
  enum Rank {
    OTHER_VERSION,
    INSTALLED_PACKAGE,
    RULE,
    DANGEROUS,
    DROP
  }

  Rank rank();

  /** The wishes that give way. A setting has none. */
  default List<Concession> concessions() {
    return List.of();
  }

  /** What the user then asks. */
  Document fixed();

  /** The solution that the user then gets. */
  SolveResult.Solved solution();

  default List<Change> changes() {
    return Change.between(fixed().problem().universe(), solution().installation());
  }
}
