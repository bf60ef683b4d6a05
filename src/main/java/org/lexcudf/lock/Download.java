package org.lexcudf.lock;

import com.google.common.base.Ascii;
import java.util.OptionalLong;

/**
 * Where a package is to be had. A text that is not known is empty.
 *
 * @param filename the path below the root of its archive
 */
public record Download(String suite, String filename, OptionalLong size, String sha256) {
  public static final Download UNKNOWN = new Download("", "", OptionalLong.empty(), "");

  /** Whether both have a checksum, and they differ. */
  public boolean isOtherFileThan(Download other) {
    return !sha256.isEmpty()
        && !other.sha256.isEmpty()
        && !Ascii.equalsIgnoreCase(sha256, other.sha256);
  }
}
