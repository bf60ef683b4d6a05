package org.lexcudf.model.request;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;

/**
 * What some solver answered, or what a lock holds.
 *
 * @param failed whether it says that there is no solution
 * @param unknownPackages its words for the packages that it installs and the universe lacks
 * @param unlisted the packages of a lock that the universe does not have as they were locked
 * @param request the request that it answers, or null if that is the document's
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
