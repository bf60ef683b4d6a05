package org.lexcudf.model;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;

/** A universe with its initial installation, a request, and any further demands and preferences. */
public record Problem(
    Universe universe, Request request, List<Demand> demands, List<Preference> preferences) {
  public Problem {
    List<Demand> named = new ArrayList<>(demands);
    for (Preference preference : preferences) {
      named.add(new Demand(Ints.asList(preference.packages(universe)), true));
    }
    universe = universe.with(universe.fields().fittedTo(universe, request, named));
  }

  public Problem(Universe universe, Request request) {
    this(universe, request, List.of());
  }

  public Problem(Universe universe, Request request, List<Demand> demands) {
    this(universe, request, demands, List.of());
  }

  public Problem with(List<Demand> more) {
    List<Demand> all = new ArrayList<>(demands);
    all.addAll(more);
    return new Problem(universe, request, all, preferences);
  }

  /** The most degrees that a preference has. */
  public int degrees() {
    int most = 1;
    for (Preference preference : preferences) {
      most = Math.max(most, preference.formula().degrees());
    }
    return most;
  }
}
