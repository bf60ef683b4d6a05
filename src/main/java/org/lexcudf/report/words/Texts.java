package org.lexcudf.report.words;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;

/** What the reports for a terminal have in common. */
public final class Texts {
  private Texts() {}

  /** Such as "1 package" or "2 packages". */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "1 package is" or "2 packages are". */
  public static String countedAre(int count, String noun) {
    return counted(count, noun) + (count == 1 ? " is" : " are");
  }

  public static String capitalised(String sentence) {
    return Ascii.toUpperCase(sentence.substring(0, 1)) + sentence.substring(1);
  }

  /** Joins lines, with the first in bold. */
  public static String headed(List<String> lines, Palette palette) {
    List<String> painted = new ArrayList<>(lines);
    painted.set(0, palette.bold(lines.get(0)));
    return join(painted);
  }

  public static String join(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }
}
