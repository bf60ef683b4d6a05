package org.lexcudf.cudf.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;

/** A field as the grammar read it: its key, its joined value, and where each part stood. */
public final class Field {
  /** A line whose text from {@code skipped} on is the value from {@code valueOffset} on. */
  private record Part(long line, String text, int skipped, int valueOffset) {}

  private final String source;
  private final String writtenKey;
  private final List<Part> parts = new ArrayList<>(1);
  private final StringBuilder value = new StringBuilder();

  public Field(String source, long line, String text) {
    this.source = source;
    this.writtenKey = text.substring(0, text.indexOf(':'));
    append(line, text, writtenKey.length() + 1);
  }

  void append(long line, String text, int skipped) {
    parts.add(new Part(line, text, skipped, value.length()));
    value.append(text, skipped, text.length());
  }

  String writtenKey() {
    return writtenKey;
  }

  public String key() {
    return writtenKey.toLowerCase(Locale.ROOT);
  }

  String value() {
    return value.toString();
  }

  public Place place() {
    return new Place(source, parts.get(0).line(), 1, parts.get(0).text());
  }

  public InputException error(String problem, String mend) {
    return new InputException(place(), problem, mend);
  }

  /** The place of a character of the value. */
  Place place(int valueOffset) {
    int index = parts.size() - 1;
    while (index > 0 && parts.get(index).valueOffset() > valueOffset) {
      index--;
    }
    Part part = parts.get(index);
    int column = part.skipped() + valueOffset - part.valueOffset() + 1;
    return new Place(source, part.line(), column, part.text());
  }
}
