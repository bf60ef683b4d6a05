package org.lexcudf.report;

import java.util.ArrayList;
import java.util.List;

/** What the reports for a terminal have in common. */
final class Texts {
  private Texts() {}

  /** Such as "1 package" or "2 packages". */
  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Lines of which the first is the point. */
  static String headed(List<String> lines, Palette palette) {
    List<String> painted = new ArrayList<>(lines);
    painted.set(0, palette.bold(lines.get(0)));
    return join(painted);
  }

  static String join(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }
}
