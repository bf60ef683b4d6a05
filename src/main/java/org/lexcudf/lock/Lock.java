package org.lexcudf.lock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Platform;

/**
 * A whole installation, as docs/locks.md describes it.
 *
 * @param request null if it is not known, was the input file's own, or cannot be put into words
 *     that read back the same
 * @param packages in order; source packages are among them
 */
public record Lock(
    Platform platform, @Nullable LockedRequest request, List<LockedPackage> packages) {
  /** It changes only if a reader of the former version would misread a lock. */
  static final int FORMAT_VERSION = 1;

  public List<LockedPackage> binaries() {
    return packages.stream().filter(pkg -> !pkg.key().isSource()).toList();
  }

  public List<LockedPackage> sources() {
    return packages.stream().filter(pkg -> pkg.key().isSource()).toList();
  }

  public Identity identity(LockedPackage pkg) {
    return pkg.key().identity(platform.architecture());
  }
}
