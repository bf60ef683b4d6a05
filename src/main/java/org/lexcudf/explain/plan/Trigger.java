package org.lexcudf.explain.plan;

import org.lexcudf.model.Clause;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;

/** What calls for a change. */
public sealed interface Trigger {
  /** An entry of the request, a preference, a keep or a demand. */
  record Wish(Fact fact) implements Trigger {}

  /** The change meets a clause that binds only now, since its package or its condition comes. */
  record Needed(Clause clause) implements Trigger {}

  /**
   * The package goes, and nothing in the solution meets this clause of it.
   *
   * @param lost a package that met it and goes, or {@link Universe#NO_PACKAGE} if none ever did
   */
  record Unmet(Clause clause, int lost) implements Trigger {}

  /**
   * A package that stays has the clause, which the change meets and no staying package does.
   *
   * @param lost as for {@link Unmet}
   */
  record Mended(Clause clause, int lost) implements Trigger {}

  /**
   * A conflict, of whose two sides one goes.
   *
   * @param old whether the two clashed from the start
   */
  record Displaced(Clause clause, int rival, boolean old) implements Trigger {}

  /** It is automatic, nothing needs it any more, and the request removes such packages. */
  record Unneeded(int name) implements Trigger {}

  /** Nothing but the criteria. */
  record Chosen(int name) implements Trigger {}
}
