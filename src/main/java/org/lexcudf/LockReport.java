package org.lexcudf;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.lexcudf.lock.Locking;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockWriter;
import org.lexcudf.lock.file.LockedFile;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.report.text.LockText;
import org.lexcudf.report.words.Palette;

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

  /**
   * One file to download. What its list does not say is absent.
   *
   * @param url its address
   * @param filename its path below the root of its archive
   * @param size in bytes
   * @param checksums by the names that the lock has for them, such as "sha256" and "sha512"
   */
  public record ListedFile(
      Optional<String> url,
      Optional<String> filename,
      OptionalLong size,
      Map<String, String> checksums) {}

  private final Optional<Locking.Locked> locked;

  private final Optional<Stop> stop;
  private final List<LockedPackage> packages;
  private final Map<Identity, LockedPackage> byKey = new HashMap<>();

  LockReport(Locking.Locked locked, Questions questions) {
    this.locked = Optional.of(locked);

    this.stop = questions.stop(locked.solved().cutShort());
    this.packages = locked.lock().binaries();
    for (LockedPackage pkg : packages) {
      byKey.put(pkg.key(), pkg);
      byKey.put(pkg.key().withoutVersion(), pkg);
    }
  }

  LockReport(Explanation explanation) {
    super(Optional.of(explanation));
    this.locked = Optional.empty();
    this.stop = Optional.empty();
    this.packages = List.of();
  }

  /** A lock is the same text for people and for programs. */
  @Override
  String text(Palette palette) {
    return json();
  }

  @Override
  String json() {
    return lock().orElseThrow();
  }

  /** The text of the lock file, if there is a solution. */
  public Optional<String> lock() {
    return locked.map(Locking.Locked::lock).map(LockWriter::write);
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
    return find(pkg).links().dependencies().stream()
        .map(key -> entry(requireNonNull(byKey.get(key))))
        .toList();
  }

  /**
   * The file of a Debian package, or the artifacts of a p2 unit.
   *
   * @throws IllegalArgumentException if it is not among the {@link #packages}
   */
  public List<ListedFile> files(Entry pkg) {
    Download download = find(pkg).download();
    return Stream.concat(
            Stream.of(download.file()).filter(file -> !file.equals(LockedFile.UNKNOWN)),
            download.parts().stream())
        .map(LockReport::listed)
        .toList();
  }

  private static ListedFile listed(LockedFile file) {
    return new ListedFile(
        known(file.url()), known(file.filename()), file.size(), Map.copyOf(file.checksums()));
  }

  /** For Debian, the names to give to dpkg together, step by step. */
  public List<List<String>> order() {
    return locked.map(made -> made.lock().order()).orElse(List.of());
  }

  /**
   * A line for each change to the lock that the problem starts from. There is none if it is
   * current.
   */
  public List<String> changes() {
    Lock earlier = locked.map(made -> made.task().document().provenance().lock()).orElse(null);
    return earlier == null
        ? List.of()
        : List.copyOf(LockText.lines(locked.orElseThrow().changesSince(earlier)));
  }

  private LockedPackage find(Entry pkg) {
    LockedPackage found =
        byKey.get(Lock.identity(pkg.name(), pkg.architecture().orElse(""), pkg.version(), ""));
    if (found == null) {
      throw new IllegalArgumentException(
          "the lock has no package " + pkg.name() + " " + pkg.version());
    }
    return found;
  }

  private static Entry entry(LockedPackage pkg) {
    Download download = pkg.download();
    return new Entry(
        pkg.key().name(),
        pkg.key().version(),
        known(pkg.key().architecture()),
        known(download.suite()),
        known(download.file().filename()),
        download.file().size(),
        Optional.ofNullable(download.file().checksums().get("sha256")));
  }

  /** Why there is no solution, if there is none. */
  public Optional<Explanation> explanation() {
    return refusal;
  }

  /** What to know of the versions that were chosen, and of their order. */
  public List<String> warnings() {
    return locked.map(made -> List.copyOf(made.warnings())).orElse(List.of());
  }

  /**
   * What cut the search short, if anything did. The lock is then valid, but may not be the best. A
   * search from an earlier lock throws {@link StoppedException} instead.
   */
  public Optional<Stop> stop() {
    return stop;
  }

  private static Optional<String> known(String text) {
    return Optional.ofNullable(Strings.emptyToNull(text));
  }
}
