package org.lexcudf.model.request;

import java.util.Arrays;
import java.util.List;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;

/**
 * What a solution must satisfy: the relations and keeps of a universe, and a request that is to be
 * taken literally. Optional entries bind nothing; it is for the criteria to reward them.
 */
public record Problem(Universe universe, Request request) {
  public List<Demand> demands() {
    return request.demands();
  }

  public List<Preference> preferences() {
    return request.preferences();
  }

  /** The most degrees that a preference has. */
  public int degrees() {
    int most = 1;
    for (Preference preference : preferences()) {
      most = Math.max(most, preference.formula().degrees());
    }
    return most;
  }

  /** Whether the request asks for some version of the name if it can be had. */
  public boolean isOptional(int name) {
    return request.optional().stream()
        .flatMapToInt(entry -> Arrays.stream(entry.candidates().packages()))
        .anyMatch(pkg -> universe.nameOf(pkg) == name);
  }
}
