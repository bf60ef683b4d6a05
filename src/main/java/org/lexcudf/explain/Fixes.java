package org.lexcudf.explain;

import java.util.List;

/**
 * The ways out that were found.
 *
 * @param smallest whether it is known that none gives up fewer wishes, or that there is none
 */
public record Fixes(List<Fix> found, boolean smallest) {
  static final Fixes UNKNOWN = new Fixes(List.of(), false);
}
