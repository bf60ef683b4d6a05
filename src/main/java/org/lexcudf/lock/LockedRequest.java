package org.lexcudf.lock;

import java.util.List;

/**
 * The request that a lock was made for, in the words that a person would type.
 *
 * @param criteria the user's own, or empty
 */
public record LockedRequest(
    List<String> install,
    List<String> optional,
    List<String> remove,
    List<String> prefer,
    boolean essential,
    boolean noRecommends,
    String criteria) {}
