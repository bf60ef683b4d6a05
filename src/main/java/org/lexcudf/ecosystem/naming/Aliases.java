package org.lexcudf.ecosystem.naming;

import java.util.Optional;
import org.lexcudf.base.Printable;

/** For files that rename packages, as does the CUDF that another ecosystem writes. */
public interface Aliases {
  Aliases NONE = new Aliases() {};

  /** Shows one of {@link Origin#names}. */
  default String showName(String name) {
    return Printable.of(name);
  }

  /** An existing name that is the same as an absent one, but for how the file spells it. */
  default Optional<String> respelled(String absent) {
    return Optional.empty();
  }

  /** The rule that a package stands for if it is no real one, such as "the switch invariant". */
  default Optional<String> standIn(int pkg) {
    return Optional.empty();
  }

  /** What is the same in all the spellings that users would take for one name. */
  default String plainName(String name) {
    return name;
  }
}
