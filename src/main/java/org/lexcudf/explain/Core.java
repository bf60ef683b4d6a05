package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.model.Fact;

/**
 * Facts that cannot all hold.
 *
 * @param minimal whether it is known that, without any one of them, they can
 */
public record Core(List<Fact> facts, boolean minimal) {
  static final Core UNKNOWN = new Core(List.of(), false);
}
