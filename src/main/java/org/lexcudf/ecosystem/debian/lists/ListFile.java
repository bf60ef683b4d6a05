package org.lexcudf.ecosystem.debian.lists;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A Packages or Sources file in a directory, which has not been read yet.
 *
 * @param architecture what its name or place says that it is for, or empty
 * @param release the Release file that covers it, or null
 */
public record ListFile(Path path, boolean ofSources, String architecture, @Nullable Path release) {}
