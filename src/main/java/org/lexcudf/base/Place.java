package org.lexcudf.base;

/** A position in an input, with the text of its line. Lines and columns count from 1. */
public record Place(String source, long line, int column, String lineText) {
  private static final int CONTEXT = 70;

  /** The line, cut to the part around the column, with a caret under the column. */
  String excerpt() {
    int at = Math.min(column - 1, lineText.length());
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(lineText.length(), at + CONTEXT);
    String before = (from > 0 ? "..." : "") + lineText.substring(from, at);
    String after = lineText.substring(at, to) + (to < lineText.length() ? "..." : "");
    return "  " + Printable.of(before + after) + "\n  " + " ".repeat(before.length()) + "^";
  }

  @Override
  public String toString() {
    return Printable.of(source) + ":" + line + ":" + column;
  }
}
