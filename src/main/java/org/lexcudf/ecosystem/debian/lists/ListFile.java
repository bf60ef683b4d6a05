package org.lexcudf.ecosystem.debian.lists;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A Packages or Sources file in a directory, which has not been read yet.
 *
 * @param architecture what its name or place says that it is for, or empty
 * @param release the Release file that covers it, or null
 * @param entry its path below the directory of that file, without the ending of an archive
 * @param address what apt has put before that path in its name, or null if apt has not named it
 */
public record ListFile(
    Path path,
    boolean ofSources,
    String architecture,
    @Nullable Path release,
    String entry,
    @Nullable String address) {
  /** Such as "main" or "updates/main". A flat repository has none. */
  String component() {
    return entry.replaceFirst("/?((binary-[^/]*|source)/)?(Packages|Sources)$", "");
  }

  /** The host that apt has fetched it from, or empty. */
  String site() {
    return address == null ? "" : ListNames.decoded(address).replaceFirst("(:\\d+)?/.*", "");
  }

  boolean isOfOneArchitecture() {
    return !architecture.isEmpty() && !architecture.equals("all");
  }
}
