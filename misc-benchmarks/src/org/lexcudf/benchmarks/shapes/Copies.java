package org.lexcudf.benchmarks.shapes;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/** Makes a huge Debian package list of a real one, by giving its names a suffix in each copy. */
public final class Copies {
  private static final Pattern NAMING_FIELD =
      Pattern.compile(
          "(Package|Source|(Pre-)?Depends|Recommends|Suggests|Conflicts|Breaks|Replaces|Provides):.*");

  /** A name follows the field's colon, a comma or a bar, and a blank. */
  private static final Pattern NAME = Pattern.compile("(?<=[:,|] )[a-z0-9][^ ,:|]*");

  private Copies() {}

  /** The first copy keeps the names, so that a real status file fits it. */
  public static void write(List<String> lines, int count, PrintWriter out) {
    for (int copy = 0; copy < count; copy++) {
      String renamed = copy == 0 ? "$0" : "$0-c" + copy;
      for (String line : lines) {
        boolean hasNames = NAMING_FIELD.matcher(line).matches();
        out.print((hasNames ? NAME.matcher(line).replaceAll(renamed) : line) + "\n");
      }
      out.print('\n');
    }
  }
}
