package org.lexcudf.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * What {@code mvn package} has made or, under the profile native-tests, what packaging/native/build
 * has. A test that holds for only one of them has the tag "java" or "native".
 */
public final class Built {
  public static final boolean IS_NATIVE = "native".equals(System.getProperty("tested.runtime"));
  public static final String VERSION = System.getProperty("tested.version");
  public static final Path EXECUTABLE = Path.of("target/native/lexcudf").toAbsolutePath();
  public static final Path LAUNCHER = Path.of("bin/lexcudf").toAbsolutePath();
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private Built() {}

  /** A file in target/ whose name has the version between two texts. */
  public static Path file(String prefix, String suffix) {
    return Path.of("target", prefix + VERSION + suffix).toAbsolutePath();
  }

  public static Path deb() {
    return file("lexcudf_", IS_NATIVE ? "_amd64.deb" : "_all.deb");
  }

  public static Path unpackTarball(Path directory) {
    Path tarball = file("lexcudf-", IS_NATIVE ? "-linux-amd64.tar.gz" : ".tar.gz");
    Ran.of("tar", "-xf", tarball, "-C", directory, "--strip-components=1").succeeded();
    return directory;
  }

  /** Unpacks the Debian package where any user can run it, and runs it once as its script would. */
  public static void unpackDeb(Path directory) throws IOException {
    Ran.require("dpkg-deb");
    Files.setPosixFilePermissions(
        Files.createDirectories(directory), PosixFilePermissions.fromString("rwxr-xr-x"));
    Ran.of("dpkg-deb", "-x", deb(), directory).succeeded();
    Ran.of(directory.resolve("usr/bin/lexcudf"), "--version").succeeded();
  }
}
