package org.lexcudf.report.words;

import org.lexcudf.model.request.Change;

/** Colours for a terminal, or none. */
public record Palette(boolean enabled) {
  public static final Palette NONE = new Palette(false);

  public String bold(String text) {
    return paint("1", text);
  }

  public String proven(boolean proven, String text) {
    return paint(proven ? "32" : "33", text);
  }

  public String of(Change.Kind kind, String text) {
    return switch (kind) {
      case INSTALL -> paint("32", text);
      case UPGRADE, ADJUST, REPLACE -> paint("36", text);
      case DOWNGRADE -> paint("33", text);
      case REMOVE -> paint("31", text);
    };
  }

  private String paint(String code, String text) {
    return enabled ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }
}
