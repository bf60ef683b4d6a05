package org.lexcudf.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** What {@code mvn package} has made. */
public final class Built {
  public static final Path LAUNCHER = Path.of("bin/lexcudf").toAbsolutePath();
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Built() {}

  public static Path file(String suffix) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("target").toAbsolutePath())) {
      return files
          .filter(file -> file.toString().endsWith(suffix))
          .max(Comparator.naturalOrder())
          .orElseThrow();
    }
  }

  public static Path unpackTarball(Path directory) throws IOException {
    Ran.of("tar", "-xf", file(".tar.gz"), "-C", directory, "--strip-components=1").succeeded();
    return directory;
  }

  /** Unpacks the Debian package where any user can run it, and runs it once as its script would. */
  public static void unpackDeb(Path directory) throws IOException {
    Ran.require("dpkg-deb");
    Files.setPosixFilePermissions(
        Files.createDirectories(directory), PosixFilePermissions.fromString("rwxr-xr-x"));
    Ran.of("dpkg-deb", "-x", file(".deb"), directory).succeeded();
    Ran.of(directory.resolve("usr/bin/lexcudf"), "--version").succeeded();
  }
}
