package org.lexcudf.report;

/** An answer to a question, in the forms that it can take. */
public interface Rendering {
  /** False if the answer is no: there is no solution, or something is invalid or broken. */
  boolean isYes();

  String text(Palette palette);

  String json();

  /** Its picture in Graphviz's language, or for a front in SVG. */
  default String picture() {
    throw new UnsupportedOperationException("it has no picture");
  }

  /** A page that calls the input by the given name. */
  default String html(String source) {
    throw new UnsupportedOperationException("it has no page");
  }
}
