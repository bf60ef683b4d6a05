package org.lexcudf.testing;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;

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

  private static final Supplier<Path> UNPACKED_DEB = Suppliers.memoize(Built::unpackDeb);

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

  /**
   * The Debian package, where any user can run it. Tests share it, since its first run takes
   * seconds to make the class archive.
   */
  public static Path unpackedDeb() {
    Ran.require("dpkg-deb");
    return UNPACKED_DEB.get();
  }

  private static Path unpackDeb() {
    try {
      Path directory =
          Files.createTempDirectory(
              "lexcudf-deb",
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(directory.toFile())));
      Ran.of("dpkg-deb", "-x", deb(), directory).succeeded();
      Ran.of(directory.resolve("usr/bin/lexcudf"), "--version").succeeded();
      return directory;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
