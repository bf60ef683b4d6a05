package org.lexcudf.ecosystem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Installation;

/** The same request under a setting that the user could change. */
public interface Workaround {
  /**
   * How to change the setting.
   *
   * @param command one to run first, or null
   * @param option one to add, or null
   * @param allowed the packages that the solution needs the option for
   */
  record Advice(@Nullable String command, @Nullable String option, List<Identity> allowed) {}

  Document document();

  /** Criteria under which a solution uses the setting no more than it must. */
  Criteria criteria();

  /** The advice that leads to such a solution. */
  Advice advice(Installation solution);

  /** Whether it is only worth a try if none of the earlier ones helps. */
  boolean isLastResort();
}
