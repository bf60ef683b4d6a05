package org.lexcudf.ecosystem.p2.expression;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** A filter of RFC 1960, as OSGi evaluates it: a literal takes the type of the attribute. */
public final class LdapFilter {
  /** Values by key: strings, versions, numbers, truth values, or lists of those. */
  public interface Attributes {
    @Nullable Object get(String key);
  }

  private static final int MAX_DEPTH = 100;

  /** A key, the sign before its "=", and its literal, as OSGi writes a filter out. */
  private static final Pattern COMPARISON =
      Pattern.compile("\\(([^=<>~()]+)([<>~]?)=((?:\\\\.|[^\\\\()])*+)\\)");

  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:(\\p{XDigit}{2})|.)");

  private final String text;
  private final Filter filter;
  private final SetMultimap<String, String> equalities = HashMultimap.create();
  private final Set<String> keys = new LinkedHashSet<>();

  /**
   * Reads a filter.
   *
   * @throws IllegalArgumentException with the cause
   */
  public LdapFilter(String written) {
    text = written.strip();
    int depth = 0;
    for (char c : text.replaceAll("(?s)\\\\.|[^()]", "").toCharArray()) {
      depth += c == '(' ? 1 : -1;
      checkArgument(depth <= MAX_DEPTH, "the filter is nested more than %s levels deep", MAX_DEPTH);
    }
    try {
      filter =
          FrameworkUtil.createFilter(
              ESCAPE.matcher(text).replaceAll(LdapFilter::withoutHexadecimal));
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(
          "cannot evaluate the filter "
              + Printable.quoted(text)
              + ": "
              + Printable.of(String.valueOf(e.getMessage()).replaceFirst("(?s):.*", "")),
          e);
    }
    for (MatchResult each : COMPARISON.matcher(filter.toString()).results().toList()) {
      keys.add(each.group(1));
      if (each.group(2).isEmpty()) {
        equalities.put(Ascii.toLowerCase(each.group(1)), each.group(3));
      }
    }
  }

  /** p2 reads two hexadecimal digits after a backslash as one character, and OSGi does not. */
  private static String withoutHexadecimal(MatchResult escape) {
    return Matcher.quoteReplacement(
        escape.group(1) == null
            ? escape.group()
            : "\\" + (char) HexFormat.fromHexDigits(escape.group(1)));
  }

  public boolean matches(Attributes attributes) {
    Map<String, @Nullable Object> values = new HashMap<>();
    keys.forEach(key -> values.put(key, comparable(attributes.get(key))));
    return filter.matches(values);
  }

  /** The keys that it tests, in order. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(keys);
  }

  /** Whether the filter anywhere compares the key with just this value. */
  public boolean mentions(String key, String value) {
    return equalities.containsEntry(Ascii.toLowerCase(key), value);
  }

  private static @Nullable Object comparable(@Nullable Object value) {
    if (value instanceof List<?> elements) {
      return elements.stream().map(LdapFilter::comparable).toList();
    }
    return value instanceof UnitVersion || value instanceof BigDecimal ? new Operand(value) : value;
  }

  /** A version or number for OSGi to compare. OSGi finds {@link #valueOf} by reflection. */
  public record Operand(Object value) implements Comparable<Operand> {
    public static Operand valueOf(String literal) {
      return new Operand(literal);
    }

    @Override
    public int compareTo(Operand literal) {
      return value instanceof UnitVersion version
          ? version.compareTo(UnitVersion.parse((String) literal.value))
          : ((BigDecimal) value).compareTo(Numbers.parse((String) literal.value));
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
