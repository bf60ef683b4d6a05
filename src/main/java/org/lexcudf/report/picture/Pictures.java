package org.lexcudf.report.picture;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.List;

/** What the pictures have in common. */
final class Pictures {
  static final String ALARM = "#c0262d";

  private static final int LABEL_LINES = 4;

  private Pictures() {}

  static String fill(Graph.Role role) {
    return switch (role) {
      case WISH -> "#fff2c2";
      case PLAIN -> "#f1f3f6";
      case INSTALL -> "#d7f2dc";
      case UPGRADE -> "#d8e9fb";
      case REMOVE, OBSTACLE -> "#fbdcdc";
    };
  }

  static List<String> shortened(List<String> label) {
    List<String> lines = new ArrayList<>(label);

    if (lines.size() > LABEL_LINES) {
      lines.subList(LABEL_LINES - 1, lines.size()).clear();
      lines.add("and " + (label.size() - lines.size()) + " more");
    }
    return lines;
  }

  /** Makes text safe in HTML and SVG, between tags and in attributes. */
  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}
