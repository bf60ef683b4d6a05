package org.lexcudf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Makes a huge Debian package list of a real one, by giving its names a suffix in each copy. */
final class Copies {
  private static final Pattern NAMING_FIELD =
      Pattern.compile(
          "(Package|Source|(Pre-)?Depends|Recommends|Suggests|Conflicts|Breaks|Replaces|Provides):.*");

  /** A name follows the field's colon, a comma or a bar, and a blank. */
  private static final Pattern NAME = Pattern.compile("(?<=[:,|] )[a-z0-9][^ ,:|]*");

  private Copies() {}

  /** The first copy keeps the names, so that a real status file fits it. */
  static void write(Path packages, int count, PrintWriter out) throws IOException {
    for (int copy = 0; copy < count; copy++) {
      String renamed = copy == 0 ? "$0" : "$0-c" + copy;
      try (BufferedReader lines = Files.newBufferedReader(packages, UTF_8)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          out.print(
              NAMING_FIELD.matcher(line).matches() ? NAME.matcher(line).replaceAll(renamed) : line);
          out.print('\n');
        }
      }
      out.print('\n');
    }
  }
}
