package org.lexcudf;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.Refutation;
import org.lexcudf.lock.Download;
import org.lexcudf.lock.LockedPackage;
import org.lexcudf.lock.PackageKey;
import org.lexcudf.locking.Locking;
import org.lexcudf.report.Rendering;
import org.lexcudf.solve.SolveResult;

/** A lock file, or why there is no solution to lock. */
public final class LockReport extends Report {
  /**
   * One package of a lock. What its ecosystem does not have, or its list does not say, is absent.
   *
   * @param name its name, without any architecture
   * @param version its version, as the ecosystem writes it
   * @param architecture as its list has it, such as "all"
   * @param suite the release that has it
   * @param filename the path below the root of its archive
   * @param size that of the file, in bytes
   * @param sha256 the checksum of the file
   */
  public record Entry(
      String name,
      String version,
      Optional<String> architecture,
      Optional<String> suite,
      Optional<String> filename,
      OptionalLong size,
      Optional<String> sha256) {}

  private final Rendering rendering;
  private final List<LockedPackage> packages;
  private final Map<PackageKey, LockedPackage> byKey = new HashMap<>();
  private final List<String> warnings;
  private final @Nullable Stop stop;
  private final @Nullable Explanation explanation;

  LockReport(Locking.Locked locked, Call call) {
    SolveResult.Interruption cause = locked.solved().cutShort();
    this.rendering = Rendering.of(locked.lock());
    this.packages = locked.lock().binaries();
    this.warnings = List.copyOf(locked.warnings());
    this.stop = cause == null ? null : call.stop(cause);
    this.explanation = null;
    for (LockedPackage pkg : packages) {
      byKey.put(pkg.key(), pkg);
      byKey.put(pkg.key().withoutVersion(), pkg);
    }
  }

  LockReport(Refutation refutation) {
    refutation.complete();
    this.rendering = Rendering.of(refutation);
    this.packages = List.of();
    this.warnings = List.of();
    this.stop = null;
    this.explanation = new Explanation(() -> refutation);
  }

  @Override
  Rendering rendering() {
    return rendering;
  }

  /** The text of the lock file, if there is a solution. */
  public Optional<String> lock() {
    return explanation == null ? Optional.of(toJson()) : Optional.empty();
  }

  /** The packages to install, by name. */
  public List<Entry> packages() {
    return packages.stream().map(LockReport::entry).toList();
  }

  /**
   * The packages of the lock that meet the dependencies of one.
   *
   * @throws IllegalArgumentException if it is not among the {@link #packages}
   */
  public List<Entry> dependencies(Entry pkg) {
    LockedPackage locked =
        byKey.get(new PackageKey(pkg.name(), pkg.architecture().orElse(""), pkg.version()));
    if (locked == null) {
      throw new IllegalArgumentException(
          "the lock has no package " + pkg.name() + " " + pkg.version());
    }
    return locked.dependencies().stream()
        .map(key -> entry(requireNonNull(byKey.get(key))))
        .toList();
  }

  private static Entry entry(LockedPackage pkg) {
    Download download = pkg.download();
    return new Entry(
        pkg.key().name(),
        pkg.key().version(),
        known(pkg.key().architecture()),
        known(download.suite()),
        known(download.filename()),
        download.size(),
        known(download.sha256()));
  }

  private static Optional<String> known(String text) {
    return Optional.ofNullable(Strings.emptyToNull(text));
  }

  /** Why there is no solution, if there is none. */
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  /**
   * What to know of the versions that were chosen. Those that an earlier lock had and the lists
   * have no longer are in {@link CudfProblem#warnings}.
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * What cut the search short, if anything did. The lock is then valid, but may not be the best.
   */
  public Optional<Stop> stop() {
    return Optional.ofNullable(stop);
  }
}
