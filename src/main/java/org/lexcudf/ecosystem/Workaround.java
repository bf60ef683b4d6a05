package org.lexcudf.ecosystem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Identity;

/** The same request under a setting that the user could change. */
public interface Workaround {
  /** What the user changes, the mildest first. */
  enum Lever {
    /** The version of a package that is asked for, to one that pinning hides. */
    VERSION,
    HOLD,
    PIN
  }

  /**
   * How to change the setting.
   *
   * @param instructions the commands to run first, and then the options to add
   * @param allowed the hidden packages that the solution needs; for VERSION, the one to ask for
   */
  record Advice(Set<Lever> levers, List<Instruction> instructions, List<Identity> allowed) {}

  Document document();

  /**
   * The document may loosen more rules than the advice will, such as all holds in place of some.
   * Under these criteria a solution needs as little of that as it can. They are null if the
   * request's own criteria will do.
   */
  default @Nullable Criteria sparingCriteria() {
    return null;
  }

  /**
   * The setting to advise, given a solution of the document. If it is another one, that has to be
   * tried first. There is none if the solution shows nothing that the user could change.
   */
  default Optional<Workaround> narrowedTo(Installation solution) {
    return Optional.of(this);
  }

  /** The advice that leads to such a solution. */
  Advice advice(Installation solution);

  /** Whether it is still worth a try, given the advice that earlier ones have led to. */
  default boolean addsTo(List<Advice> earlier) {
    return true;
  }
}
