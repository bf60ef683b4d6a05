package org.lexcudf.ecosystem;

import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;

/** The same request under a setting that the user could change. */
public interface Relaxation {
  Problem problem();

  /** Criteria under which a solution uses the setting no more than it must. */
  String criteria();

  /** How to change the setting, in a sentence, given such a solution. */
  String advice(Installation solution);

  /** Whether it is only worth a try if none of the earlier ones helps. */
  boolean isLastResort();
}
