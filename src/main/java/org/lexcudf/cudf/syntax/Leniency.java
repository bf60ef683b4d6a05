package org.lexcudf.cudf.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;

/** Decides on forms that are not CUDF but whose meaning is plain. */
public final class Leniency {
  public static final String NO_REQUEST = "the document has no request stanza";

  /** The forms that earn a warning. */
  public enum Kind {
    LETTER_CASE,
    EMPTY_FORMULA,
    ODD_NAME,
    LOW_VERSION,
    UNDECLARED_PROPERTY,
    UNDECLARED_RECOMMENDS,

    NO_REQUEST
  }

  private final boolean strict;
  private final Map<Kind, String> first = new LinkedHashMap<>();
  private final Map<Kind, Integer> counts = new HashMap<>();

  public Leniency(boolean strict) {
    this.strict = strict;
  }

  /** The error for a form that only strict reading refuses. */
  public static InputException refusal(Place place, String problem) {
    return new InputException(place, problem, "This is accepted without --strict.");
  }

  boolean isStrict() {
    return strict;
  }

  /** Accepts a form silently, unless reading is strict. */
  public void allow(Place place, String problem) {
    if (strict) {
      throw refusal(place, problem);
    }
  }

  public void warn(Kind kind, Place place, String problem) {
    allow(place, problem);
    counts.put(kind, counts.getOrDefault(kind, 0) + 1);
    if (!first.containsKey(kind)) {
      first.put(kind, place + ": " + problem);
    }
  }

  /** Returns a word in lower case, and warns if it was not written so. */
  String lowerCase(String word, Supplier<Place> place) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (!lower.equals(word)) {
      warn(Kind.LETTER_CASE, place.get(), Printable.quoted(word) + " should be in lower case");
    }
    return lower;
  }

  /** One line for each kind, because apt hangs on a solver that writes much to stderr. */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>();
    first.forEach((kind, text) -> lines.add(Printable.firstOf(counts.getOrDefault(kind, 1), text)));
    return lines;
  }
}
