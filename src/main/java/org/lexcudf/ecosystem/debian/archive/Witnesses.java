package org.lexcudf.ecosystem.debian.archive;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Installation;

/**
 * For each package, those that met its dependencies when it was last inspected. Whether a package
 * meets a dependency does not change, so wherever they are all installed, the dependencies hold.
 */
final class Witnesses {
  private final AtomicReferenceArray<int @Nullable []> byPackage;

  Witnesses(int packageCount) {
    byPackage = new AtomicReferenceArray<>(packageCount);
  }

  void note(int pkg, int[] witnesses) {
    byPackage.set(pkg, witnesses);
  }

  boolean areAllIn(int pkg, Installation installation) {
    int[] witnesses = byPackage.get(pkg);
    if (witnesses == null) {
      return false;
    }
    for (int witness : witnesses) {
      if (!installation.contains(witness)) {
        return false;
      }
    }
    return true;
  }
}
