package org.lexcudf.report.picture;

import com.google.common.html.HtmlEscapers;

/** An SVG picture, into which text goes only escaped. */
final class Svg {
  private final StringBuilder markup = new StringBuilder();

  Svg(String title, int width, int height) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"%s\" width=\"%s\" height=\"%s\" font-family=\"sans-serif\" font-size=\"12\" text-anchor=\"middle\">"
            .formatted(escape(title), width, height));
    box(0, 0, width, height, "fill=\"#fff\"");
  }

  /** Makes text safe in HTML and SVG, between tags and in attributes. */
  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  static String point(double x, double y) {
    return Math.round(x) + " " + Math.round(y);
  }

  void add(String element) {
    markup.append(element).append('\n');
  }

  void box(int x, int y, int width, int height, String style) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s/>"
            .formatted(x, y, width, height, style));
  }

  void path(String steps, String style) {
    add("<path d=\"" + steps + "\" fill=\"none\" " + style + "/>");
  }

  void dot(double x, double y, String colour, String tooltip) {
    add(
        "<circle cx=\"%s\" cy=\"%s\" r=\"3\" fill=\"%s\"><title>%s</title></circle>"
            .formatted(Math.round(x), Math.round(y), colour, escape(tooltip)));
  }

  void text(double x, double y, String text, String style) {
    add(
        "<text x=\"%s\" y=\"%s\" %s>%s</text>"
            .formatted(Math.round(x), Math.round(y), style, escape(text)));
  }

  @Override
  public String toString() {
    return markup + "</svg>\n";
  }
}
