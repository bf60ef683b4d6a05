package org.lexcudf.ecosystem.debian.archive;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Installation;

/**
 * For each package, those that met its dependencies when it was last inspected. Whether a package
 * meets a dependency does not change, so wherever they are all installed, the dependencies hold.
 */
final class Satisfiers {
  private final AtomicReferenceArray<int @Nullable []> byPackage;

  Satisfiers(int packageCount) {
    byPackage = new AtomicReferenceArray<>(packageCount);
  }

  void note(int pkg, int[] satisfiers) {
    byPackage.set(pkg, satisfiers);
  }

  boolean areAllIn(int pkg, Installation installation) {
    int[] satisfiers = byPackage.get(pkg);
    if (satisfiers == null) {
      return false;
    }
    for (int satisfier : satisfiers) {
      if (!installation.contains(satisfier)) {
        return false;
      }
    }
    return true;
  }
}
