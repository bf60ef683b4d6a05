package org.lexcudf.testing.debian;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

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

  /**
   * A list with the shape of a real one: popular libraries, alternatives, virtual names, conflicts,
   * and a few names that are missing.
   */
  public static String distribution(Random random, int size) {
    String[] packages = new String[size];
    for (int pkg = 0; pkg < size; pkg++) {
      int earlier = pkg;
      Supplier<String> library = () -> "p" + (int) (earlier * Math.pow(random.nextDouble(), 4));
      List<String> clauses = new ArrayList<>();
      for (int left = pkg == 0 ? 0 : random.nextInt(6); left > 0; left--) {
        clauses.add(
            switch (random.nextInt(12)) {
              case 0 -> library.get() + " | " + library.get();
              case 1 -> library.get() + " (>= 1)";
              case 2 -> library.get() + " | service" + random.nextInt(20);
              default -> library.get();
            });
      }
      boolean isLeaf = pkg > size / 2;
      if (isLeaf && random.nextInt(200) == 0) {
        clauses.add(random.nextBoolean() ? "missing" + random.nextInt(5) : "p1 (>= 9)");
      }
      if (isLeaf && random.nextInt(50) == 0) {
        clauses.add("service" + random.nextInt(20));
      }
      String service = "service" + random.nextInt(20);
      String rivalry =
          switch (isLeaf ? random.nextInt(20) : -1) {
            case 0 -> "; Provides: " + service + "; Conflicts: " + service;
            case 1 -> "; Conflicts: p" + (size / 2 + random.nextInt(size / 2));
            default -> "";
          };
      packages[pkg] =
          "p"
              + pkg
              + " "
              + (1 + random.nextInt(3))
              + (pkg < 5 ? "; Essential: yes" : "")
              + (clauses.isEmpty() ? "" : "; Depends: " + String.join(", ", clauses))
              + rivalry;
    }
    return stanzas(packages);
  }
}
