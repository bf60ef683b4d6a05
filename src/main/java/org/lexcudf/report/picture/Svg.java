package org.lexcudf.report.picture;

/** An SVG picture, into which text goes only escaped. */
final class Svg {
  private final StringBuilder markup = new StringBuilder();

  Svg(String title, int width, int height) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\""
            + Pictures.escape(title)
            + "\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" font-family=\"sans-serif\" font-size=\"12\" text-anchor=\"middle\">");
    box(0, 0, width, height, "fill=\"#fff\"");
  }

  static String point(double x, double y) {
    return Math.round(x) + " " + Math.round(y);
  }

  void add(String element) {
    markup.append(element).append('\n');
  }

  void box(int x, int y, int width, int height, String style) {
    add(
        "<rect x=\""
            + x
            + "\" y=\""
            + y
            + "\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" "
            + style
            + "/>");
  }

  void path(String steps, String style) {
    add("<path d=\"" + steps + "\" fill=\"none\" " + style + "/>");
  }

  void dot(double x, double y, String colour, String tooltip) {
    add(
        "<circle cx=\""
            + Math.round(x)
            + "\" cy=\""
            + Math.round(y)
            + "\" r=\"3\" fill=\""
            + colour
            + "\"><title>"
            + Pictures.escape(tooltip)
            + "</title></circle>");
  }

  void text(double x, double y, String text, String style) {
    add(
        "<text x=\""
            + Math.round(x)
            + "\" y=\""
            + Math.round(y)
            + "\" "
            + style
            + ">"
            + Pictures.escape(text)
            + "</text>");
  }

  @Override
  public String toString() {
    return markup + "</svg>\n";
  }
}
