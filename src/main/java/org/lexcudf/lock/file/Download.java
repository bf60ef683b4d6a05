package org.lexcudf.lock.file;

import java.util.List;

/**
 * Where a package is to be had, and what it is built from. A text that is not known is empty.
 *
 * @param file its one file, if it is a package that has just one
 * @param parts the files of a source package, or the artifacts of a unit
 */
public record Download(
    String suite, String source, String sourceVersion, LockedFile file, List<LockedFile> parts) {
  public static final Download UNKNOWN = ofParts("", List.of());

  public static Download ofParts(String suite, List<LockedFile> parts) {
    return new Download(suite, "", "", LockedFile.UNKNOWN, parts);
  }

  /** Whether a file is known to differ. */
  public boolean isOtherFileThan(Download other) {
    return file.differsFrom(other.file)
        || parts.stream().anyMatch(part -> part.differsFrom(other.partLike(part)));
  }

  private LockedFile partLike(LockedFile part) {
    return parts.stream()
        .filter(own -> own.identity().equals(part.identity()))
        .findFirst()
        .orElse(LockedFile.UNKNOWN);
  }

  /**
   * The same files, with all that was known of them earlier and is not known now.
   *
   * @param keepsUrls whether a file that has not moved keeps its address, though the lists are now
   *     of another mirror
   */
  public Download completedBy(Download earlier, boolean keepsUrls) {
    boolean hasMoved = !suite.isEmpty() && !suite.equals(earlier.suite);
    boolean keeps = keepsUrls && !hasMoved;
    return new Download(
        hasMoved ? suite : earlier.suite,
        source,
        sourceVersion,
        file.completedBy(earlier.file, keeps),
        parts.isEmpty()
            ? earlier.parts
            : parts.stream().map(part -> part.completedBy(earlier.partLike(part), keeps)).toList());
  }
}
