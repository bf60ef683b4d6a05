package org.lexcudf.explain;

import java.util.List;

/**
 * The ways out that were found.
 *
 * @param smallest whether it is known that none gives up fewer wishes, or that there is none
 */
public record Remedies(List<ConfirmedRemedy> found, boolean smallest) {
  static final Remedies UNKNOWN = new Remedies(List.of(), false);

  /** Whether the problem is known to have another core, which one wish less would not clear. */
  public boolean showMoreObstacles() {
    return smallest && !found.isEmpty() && found.get(0).dropped().size() > 1;
  }
}
