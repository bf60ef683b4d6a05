package org.lexcudf.slice;

import java.util.BitSet;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;

/** What it takes for a package to be in a {@link PackageSet}, before the solution is known. */
public final class Membership {
  /** When a package is a member. */
  public enum When {
    NEVER,
    INSTALLED,
    NOT_INSTALLED,
    NAME_GONE
  }

  private final Universe universe;
  private final PackageSet set;

  /** For the sets that single out packages: the ones that count if they get installed. */
  private final BitSet chosen;

  public Membership(Problem problem, PackageSet set) {
    this.universe = problem.universe();
    this.set = set;
    this.chosen = set.chosenBy(problem);
    if (set == PackageSet.UP || set == PackageSet.DOWN) {
      for (int pkg : universe.installed().packages()) {
        chooseBeyondInstalled(universe.nameOf(pkg));
      }
    }
  }

  private void chooseBeyondInstalled(int name) {
    int step = set == PackageSet.UP ? -1 : 1;
    int index = set == PackageSet.UP ? universe.versionCount(name) - 1 : 0;
    for (; !universe.isInstalled(universe.versionAt(name, index)); index += step) {
      chosen.set(universe.versionAt(name, index));
    }
  }

  public When of(int pkg) {
    return switch (set) {
      case SOLUTION -> When.INSTALLED;
      case CHANGED -> universe.isInstalled(pkg) ? When.NOT_INSTALLED : When.INSTALLED;
      case ADDED -> universe.isInstalled(pkg) ? When.NEVER : When.INSTALLED;
      case NEW -> universe.isNameInstalled(universe.nameOf(pkg)) ? When.NEVER : When.INSTALLED;
      case STAYING -> universe.isNameInstalled(universe.nameOf(pkg)) ? When.INSTALLED : When.NEVER;
      case REMOVED -> universe.isInstalled(pkg) ? When.NAME_GONE : When.NEVER;
      case UP, DOWN, INSTALL_REQUEST, UPGRADE_REQUEST, REQUEST, DIRECT ->
          chosen.get(pkg) ? When.INSTALLED : When.NEVER;
    };
  }
}
