package org.lexcudf.explain.fix;

import java.util.List;

/**
 * The ways out that keep something of the request, the best first.
 *
 * @param cutShort whether a search used up its effort, so that there may be better ones
 */
public record Suggestions(List<Suggestion> found, boolean cutShort) {
  public static final Suggestions UNKNOWN = new Suggestions(List.of(), true);
}
