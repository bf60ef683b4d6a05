package org.lexcudf.model;

import java.util.ArrayList;
import java.util.List;

/** A universe with its initial installation, a request, and any further demands. */
public record Problem(Universe universe, Request request, List<Demand> demands) {
  public Problem {
    universe = universe.with(universe.fields().fittedTo(universe, request, demands));
  }

  public Problem(Universe universe, Request request) {
    this(universe, request, List.of());
  }

  public Problem with(List<Demand> more) {
    List<Demand> all = new ArrayList<>(demands);
    all.addAll(more);
    return new Problem(universe, request, all);
  }
}
