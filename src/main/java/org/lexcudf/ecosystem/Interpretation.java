package org.lexcudf.ecosystem;

import org.lexcudf.ecosystem.support.CriteriaLayers;
import org.lexcudf.ecosystem.support.Upkeep;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Problem;

/** What a {@link Policy} makes of one request. */
public interface Interpretation {
  Problem problem();

  CriteriaLayers criteria();

  /** The same packages once a solution is installed. */
  Ecosystem after(Installation solution);

  default Upkeep upkeep() {
    return Upkeep.NONE;
  }

  default Workarounds workarounds() {
    return Workarounds.NONE;
  }
}
