package org.lexcudf.model;

import java.util.List;

/**
 * A condition on particular packages. Unlike the request's items, it ignores providers and does not
 * count for the criteria, so it can ask "what if" of a problem.
 *
 * @param present whether one of the packages must be installed, or else none
 */
public record Demand(List<Integer> packages, boolean present) {}
