package org.lexcudf.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;

import com.google.common.base.Splitter;
import com.google.common.collect.MoreCollectors;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** A directory with a lock that commands change in place. */
abstract class LockFixture {
  @TempDir Path directory;

  Path file() {
    return directory.resolve("image.lock");
  }

  Path list(String... packages) {
    return ControlFiles.write(directory.resolve("Packages"), stanzas(packages));
  }

  /** The options have no blanks within them. */
  static Ran ask(String options, Object... start) {
    return run(
        "",
        Stream.concat(Stream.of(start), Splitter.on(' ').omitEmptyStrings().splitToStream(options))
            .toArray());
  }

  Ran lock(Path input, String options) {
    return ask(options, "lock", input, "-o", file());
  }

  String text() {
    return Source.withFile(file(), Source::text);
  }

  Lock stored() {
    return Source.withFile(file(), Source::readLock);
  }

  LockedPackage stored(String name) {
    return stored().packages().stream()
        .filter(pkg -> pkg.key().name().equals(name))
        .collect(MoreCollectors.onlyElement());
  }

  /** Such as "app=1 lib=2". */
  String locked(Path input, String options) {
    lock(input, options).succeeded();
    return stored().packages().stream()
        .map(pkg -> pkg.key().name() + "=" + pkg.key().version())
        .collect(Collectors.joining(" "));
  }

  /** The command is refused with some words, and leaves the lock as it was. */
  void assertRefused(Path input, String options, String... words) {
    String before = text();
    Ran ran = lock(input, options);
    assertTrue(ran.status() == 2 && Stream.of(words).allMatch(ran.err()::contains), ran::toString);
    assertEquals(before, text());
  }
}
