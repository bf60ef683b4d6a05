package org.lexcudf.ecosystem.debian.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** apt names a list by its address, with "_" for each slash and "%xx" for odd characters. */
final class ListNames {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private ListNames() {}

  /** The address, or the part of one, that a name stands for. */
  static String decoded(String name) {
    return unescaped(name.replace('_', '/'));
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /**
   * A form that is the same for an address as a source writes it and as it is {@link #decoded}. apt
   * escapes some parts twice, and drops the brackets around a host.
   */
  static String comparable(String address) {
    return unescaped(unescaped(new String(address.getBytes(UTF_8), ISO_8859_1)))
        .replaceAll("[\\[\\]]", "")
        .replaceAll("/+", "/");
  }

  /** The same form for the start of a file's name. */
  static String comparableName(String name) {
    return comparable(name.replace('_', '/'));
  }
}
