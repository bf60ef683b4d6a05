package org.lexcudf.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What some solver answered, or what a lock holds.
 *
 * @param failed whether it says that there is no solution
 * @param unknownPackages what it calls the packages that it installs and the universe does not have
 * @param unlisted the packages of a lock that the universe does not have as they were locked
 * @param request the one that it answers if that is not the document's, or else null
 */
public record Answer(
    boolean failed,
    Installation installation,
    List<String> unknownPackages,
    List<Fault.Unlisted> unlisted,
    @Nullable Request request) {
  public Answer(boolean failed, Installation installation, List<String> unknownPackages) {
    this(failed, installation, unknownPackages, List.of(), null);
  }
}
