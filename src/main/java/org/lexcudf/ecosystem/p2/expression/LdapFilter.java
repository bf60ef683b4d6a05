package org.lexcudf.ecosystem.p2.expression;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A filter of RFC 1960, as OSGi evaluates it: a literal takes the type of the attribute. */
public final class LdapFilter {
  /** Values by key: strings, versions, numbers, truth values, or lists of those. */
  public interface Attributes {
    @Nullable Object get(String key);
  }

  private final String text;
  private final SetMultimap<String, String> equalities = HashMultimap.create();
  private final Set<String> keys = new LinkedHashSet<>();
  private final Predicate<Attributes> test;

  /**
   * Reads a filter.
   *
   * @throws IllegalArgumentException with the cause
   */
  public LdapFilter(String written) {
    text = written.strip();
    TextCursor cursor = new TextCursor(text, "filter");
    test = filter(cursor);
    cursor.expectEnd();
  }

  public boolean matches(Attributes attributes) {
    return test.test(attributes);
  }

  /** The keys that it tests, in order. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(keys);
  }

  /** Whether the filter anywhere compares the key with just this value. */
  public boolean mentions(String key, String value) {
    return equalities.containsEntry(Ascii.toLowerCase(key), value);
  }

  private Predicate<Attributes> filter(TextCursor text) {
    text.expect("(");
    if (text.skip("!")) {
      Predicate<Attributes> inner = text.nested(() -> filter(text));
      text.expect(")");
      return inner.negate();
    }
    boolean all = text.skip("&");
    if (!all && !text.skip("|")) {
      return comparison(text);
    }
    List<Predicate<Attributes>> parts = new ArrayList<>();
    do {
      parts.add(text.nested(() -> filter(text)));
    } while (!text.skip(")"));
    return attributes -> {
      for (Predicate<Attributes> part : parts) {
        if (part.test(attributes) != all) {
          return !all;
        }
      }
      return all;
    };
  }

  private Predicate<Attributes> comparison(TextCursor text) {
    String key = text.run(c -> "=<>~()".indexOf(c) < 0, "a key").strip();
    keys.add(key);
    char operator = operator(text);
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (char c = text.next(); c != ')'; c = text.next()) {
      if (c == '(') {
        throw text.error("a backslash before the bracket");
      } else if (c == '*' && operator == '=') {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else {
        piece.append(c == '\\' ? text.escaped() : c);
      }
    }
    pieces.add(piece.toString());
    if (pieces.equals(List.of("", ""))) {
      return attributes -> attributes.get(key) != null;
    }
    if (operator == '=' && pieces.size() == 1) {
      equalities.put(Ascii.toLowerCase(key), pieces.get(0));
    }
    return attributes -> holds(attributes.get(key), operator, pieces);
  }

  /** Reads an operator, and returns its first character. */
  private static char operator(TextCursor text) {
    for (String longer : List.of("<", ">", "~")) {
      if (text.skip(longer)) {
        text.expect("=");
        return longer.charAt(0);
      }
    }
    text.expect("=");
    return '=';
  }

  /** The literal is in pieces, with a wildcard between each two. */
  private static boolean holds(@Nullable Object value, char operator, List<String> pieces) {
    if (value instanceof List<?> elements) {
      return elements.stream().anyMatch(element -> holds(element, operator, pieces));
    } else if (value == null || pieces.size() > 1) {
      return value instanceof String string && fitsWildcards(string, pieces);
    }
    String literal = pieces.get(0);
    if (operator == '~' && value instanceof String string) {
      CharMatcher blanks = CharMatcher.whitespace();
      return Ascii.equalsIgnoreCase(blanks.removeFrom(string), blanks.removeFrom(literal));
    }
    try {
      int order = compare(value, literal);
      return order == 0 || (operator == '<' && order < 0) || (operator == '>' && order > 0);
    } catch (IllegalArgumentException e) {
      return false; // The literal is no value of the attribute's type.
    }
  }

  private static int compare(Object value, String literal) {
    if (value instanceof UnitVersion version) {
      return version.compareTo(UnitVersion.parse(literal));
    } else if (value instanceof BigDecimal number) {
      return number.compareTo(Numbers.parse(literal));
    } else if (value instanceof Boolean truth) {
      return truth.compareTo(Boolean.valueOf(literal.strip()));
    }
    return value.toString().compareTo(literal);
  }

  private static boolean fitsWildcards(String value, List<String> pieces) {
    if (!value.startsWith(pieces.get(0))) {
      return false;
    }
    int at = pieces.get(0).length();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      int found = value.indexOf(piece, at);
      if (found < 0) {
        return false;
      }
      at = found + piece.length();
    }
    String last = pieces.get(pieces.size() - 1);
    return at <= value.length() - last.length() && value.endsWith(last);
  }

  @Override
  public String toString() {
    return text;
  }
}
