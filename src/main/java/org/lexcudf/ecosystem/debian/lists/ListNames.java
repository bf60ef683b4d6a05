package org.lexcudf.ecosystem.debian.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.ecosystem.input.Addresses;

/** apt names a list by its address, with "_" for each slash and "%xx" for odd characters. */
final class ListNames {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  /** The name of a list of a suite, or of a flat repository whose directory is "./". */
  private static final Pattern FETCHED = Pattern.compile("(.+?)_(dists|\\.)_");

  private ListNames() {}

  /** The address, or the part of one, that a name stands for. */
  static String decoded(String name) {
    return unescaped(name.replace('_', '/'));
  }

  /**
   * The address that the paths in a list start from, as far as its name or place tells; or empty.
   * apt leaves the scheme out of a name, and Debian's archives all answer to HTTP.
   */
  static String baseOf(Path list) {
    if (Addresses.isInArchive(list)) {
      return "";
    }
    String name = String.valueOf(list.getFileName());
    Matcher fetched = FETCHED.matcher(name);
    if (fetched.lookingAt()) {
      String address = decoded(fetched.group(1)).replace(" ", "%20");
      return (address.startsWith("/") ? "file://" : "http://") + address + "/";
    }
    String place = list.toAbsolutePath().normalize().toUri().toString();
    int suites = place.lastIndexOf("/dists/");
    return place.substring(0, 1 + (suites < 0 ? place.lastIndexOf('/') : suites));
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
