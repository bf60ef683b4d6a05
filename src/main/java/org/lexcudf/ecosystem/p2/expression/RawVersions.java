package org.lexcudf.ecosystem.p2.expression;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;

/** Reads the vector of a version that starts with "raw:". */
record RawVersions(TextCursor text) {
  /** What follows a slash says how the version was first written, which does not order it. */
  static Segment parse(String written) {
    TextCursor text = new TextCursor(written, "version");
    text.expect("raw:");
    Segment vector = new RawVersions(text).vector();
    if (!text.skip("/")) {
      text.expectEnd();
    }
    return vector;
  }

  private Segment vector() {
    List<Segment> parts = new ArrayList<>();
    do {
      parts.add(segment());
    } while (text.skip("."));
    return Segment.vector(parts, text.skip("p") ? segment() : Segment.MIN);
  }

  private Segment segment() {
    if (text.skip("-M")) {
      return Segment.MIN;
    } else if (text.skip("M")) {
      return Segment.of(Segment.Kind.MAX, 0, "");
    } else if (text.skip("m")) {
      return Segment.of(Segment.Kind.MAX_STRING, 0, "");
    } else if (text.skip("<")) {
      Segment nested = text.nested(this::vector);
      text.expect(">");
      return nested;
    } else if (text.skip("{")) {
      return enumeration(text.until("}"));
    } else if (text.isAtQuote()) {
      StringBuilder joined = new StringBuilder();
      while (text.isAtQuote()) {
        joined.append(text.quoted());
      }
      return Segment.string(joined.toString());
    }
    boolean negative = text.skip("-");
    return Segment.integer(negative ? -text.number() : text.number());
  }

  private Segment enumeration(String values) {
    int chosen = Iterables.indexOf(Splitter.on(',').split(values), value -> value.startsWith("^"));
    if (chosen < 0) {
      throw text.error("a value that is marked with ^");
    }
    return Segment.of(Segment.Kind.ENUMERATION, chosen, values.replace("^", ""));
  }
}
