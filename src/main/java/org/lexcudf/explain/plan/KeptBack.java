package org.lexcudf.explain.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.support.Upgrade;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Hindrance;

/**
 * An installed package that stays as it is, though the request asks for its upgrade.
 *
 * @param needed the version at which the obstacle stands: the upgrade itself, or one that it cannot
 *     do without. It is {@link Universe#NO_PACKAGE} if the policy hides the upgrade.
 */
public record KeptBack(int installed, Upgrade upgrade, int needed, Obstacle obstacle) {
  /** What stands in the way of a version. */
  public sealed interface Obstacle {
    Hindrance hindrance();
  }

  /** An installed version has to stay. */
  public record Held(int pkg) implements Obstacle {
    @Override
    public Hindrance hindrance() {
      return Hindrance.HOLD;
    }
  }

  /** A rule keeps the version out. */
  public record Banned(Origin.Ban ban) implements Obstacle {
    @Override
    public Hindrance hindrance() {
      return ban.hindrance();
    }
  }

  /** A dependency has no match, or a version is banned, somewhere along the way. */
  public record Unmatched(Claim claim, Hindrance hindrance) implements Obstacle {}

  /**
   * Installed packages would pay for it: for a REMOVAL they would have to go, and for the CRITERIA
   * their upgrades would be kept back in its place.
   */
  public record Costs(List<Integer> packages, Hindrance hindrance) implements Obstacle {}

  /** Only a search has more to say, or none was made. */
  public record Searched(@Nullable WhatIf with, Hindrance hindrance) implements Obstacle {}
}
