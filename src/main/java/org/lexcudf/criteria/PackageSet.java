package org.lexcudf.criteria;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;

/** The sets of (name, version) pairs that a function ranges over; see docs/criteria.md. */
public enum PackageSet {
  SOLUTION,
  CHANGED,
  NEW,
  STAYING,
  REMOVED,
  ADDED,
  UP,
  DOWN,
  INSTALL_REQUEST,
  UPGRADE_REQUEST,
  REQUEST,
  DIRECT;

  /** The packages that are members once they are installed, if the request defines this set. */
  public BitSet chosenBy(Problem problem) {
    Request request = problem.request();
    List<Requirement> items = new ArrayList<>();
    if (this == INSTALL_REQUEST || this == REQUEST || this == DIRECT) {
      items.addAll(request.install());
    }
    if (this == UPGRADE_REQUEST || this == REQUEST || this == DIRECT) {
      items.addAll(request.upgrade());
    }
    Universe universe = problem.universe();
    BitSet requested = new Matches(universe.offers()).load(items).allPackages();
    if (this != DIRECT) {
      return requested;
    }
    Matches dependencies = new Matches(universe.offers());
    for (int pkg = requested.nextSetBit(0); pkg >= 0; pkg = requested.nextSetBit(pkg + 1)) {
      universe.relations().resolve(pkg, Property.DEPENDS, dependencies);
    }
    return dependencies.allPackages();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace("_", "");
  }
}
