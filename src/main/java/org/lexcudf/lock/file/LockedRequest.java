package org.lexcudf.lock.file;

import java.util.List;

/**
 * The request that a lock was made for, in the words that a person would type.
 *
 * @param fromFile whether the input file's own request is a part of it
 * @param hold the names that stay as they are, installed or not
 * @param criteria the user's own, or empty
 */
public record LockedRequest(
    boolean fromFile,
    List<String> install,
    List<String> optional,
    List<String> remove,
    List<String> prefer,
    List<String> hold,
    boolean essential,
    boolean noRecommends,
    String criteria) {
  public static final LockedRequest EMPTY = ofSystem(List.of(), List.of(), List.of(), false);

  /** What a system asks for by itself. */
  public static LockedRequest ofSystem(
      List<String> install, List<String> optional, List<String> hold, boolean noRecommends) {
    return new LockedRequest(
        false, install, optional, List.of(), List.of(), hold, false, noRecommends, "");
  }
}
