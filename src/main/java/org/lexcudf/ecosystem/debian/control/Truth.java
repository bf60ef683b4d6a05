package org.lexcudf.ecosystem.debian.control;

import com.google.common.base.Ascii;

/** The words for yes and no in Debian's control files and in apt's configuration. */
public final class Truth {
  private Truth() {}

  /** What a word says in any letter case, or the given value if it says neither. */
  public static boolean of(String word, boolean otherwise) {
    return switch (Ascii.toLowerCase(word)) {
      case "yes", "true", "with", "on", "enable", "1" -> true;
      case "no", "false", "without", "off", "disable", "0" -> false;
      default -> otherwise;
    };
  }
}
