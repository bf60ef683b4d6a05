package org.lexcudf.testing.debian;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes Debian's files from a short notation. */
public final class ControlFiles {
  private ControlFiles() {}

  /** Stanzas are written as in "a 1; Depends: b". One without an architecture is for amd64. */
  public static String stanzas(String... packages) {
    StringBuilder text = new StringBuilder();
    for (String pkg : packages) {
      text.append(
              pkg.replaceFirst("^(\\S+) ([^;]+)", "Package: $1; Version: $2").replace("; ", "\n"))
          .append(pkg.contains("Architecture:") ? "" : "\nArchitecture: amd64")
          .append("\n\n");
    }
    return text.toString();
  }

  /** Writes a file, and the directories above it. */
  public static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a suite to a directory, under the names that apt gives its files. */
  public static void addSuite(Path lists, String suite, String release, String... packages) {
    String prefix = "example.org_debian_dists_" + suite + "_";
    write(
        lists.resolve(prefix + "Release"),
        "Suite: " + suite + "\n" + release.replace("; ", "\n") + "\n");
    write(lists.resolve(prefix + "main_binary-amd64_Packages"), stanzas(packages));
  }
}
