package org.lexcudf.explain.core;

import java.util.List;

/**
 * The cores that are left when the first is cleared away, each of which is enough to rule the
 * request out.
 *
 * @param more whether it is known that there are others still
 */
public record Obstacles(List<Core> cores, boolean more) {
  public static final Obstacles NONE = new Obstacles(List.of(), false);
}
