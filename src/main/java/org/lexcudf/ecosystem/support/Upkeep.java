package org.lexcudf.ecosystem.support;

import java.util.List;
import java.util.Optional;
import org.lexcudf.model.Installation;

/**
 * What a package manager makes of a solution beyond its rules: what is there on purpose, what is
 * garbage, and what is behind.
 */
public interface Upkeep {
  Upkeep NONE = new Upkeep() {};

  /** Whether an installed package is known to be there because a person asked for it. */
  default boolean isManual(int pkg) {
    return false;
  }

  /** Whether a recommended package is wanted, provided that the criteria care. */
  default boolean wantsRecommends() {
    return true;
  }

  /** Warnings about the versions that a solution takes against {@link CriteriaLayers#pinning}. */
  default List<String> cautions(Installation solution) {
    return List.of();
  }

  /** The members of a solution that nothing needs, if the request asks to remove those. */
  default List<Integer> unneeded(Installation solution) {
    return List.of();
  }

  /** The upgrade of an installed package, if the request asks for one and there is one. */
  default Optional<Upgrade> soughtUpgrade(int installed) {
    return Optional.empty();
  }
}
