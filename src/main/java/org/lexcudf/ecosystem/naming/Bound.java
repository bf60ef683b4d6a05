package org.lexcudf.ecosystem.naming;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.parts.Limit;
import org.lexcudf.model.parts.Relation;

/**
 * A name with limits on its version, as a person types it: "a", "a >= 1.2", "a=1.2", a range such
 * as "a >= 2, < 3", or with Debian's brackets and operators, "a (<< 1.2)".
 */
public record Bound(String name, List<Limit> limits) {
  /** A name may start with "=", as that of opam's switch invariant does. */
  private static final Pattern NAME = Pattern.compile("=?[^\\s=!<>]*[^\\s=!<>(]");

  private static final Pattern LIMIT =
      Pattern.compile("(!=|>=|<=|==|>>|<<|=|>|<)\\s*\"?([^\\s=!<>()\",|]+)\"?");

  public static Bound parse(String text) {
    String fault = " is neither NAME nor a bound such as 'NAME >= 2' or 'NAME >= 2, < 3'";
    return tryParse(text).orElseThrow(() -> new InputException(Printable.quoted(text) + fault));
  }

  public static Optional<Bound> tryParse(String text) {
    String whole = text.strip();
    Matcher name = NAME.matcher(whole);
    if (!name.lookingAt()) {
      return Optional.empty();
    }
    List<Limit> limits = new ArrayList<>();
    for (String part : parts(whole.substring(name.end()).strip())) {
      // The name may stand again before each later limit, as it does in a file.
      boolean repeatsName = !limits.isEmpty() && part.startsWith(name.group());
      Matcher limit =
          LIMIT.matcher(unbracketed(repeatsName ? part.substring(name.end()).strip() : part));
      if (!limit.matches()) {
        return Optional.empty();
      }
      // "==", ">>" and "<<" mean the same as their single characters.
      String symbol = limit.group(1).replaceFirst("(.)\\1", "$1");
      limits.add(new Limit(Relation.ofSymbol(symbol), limit.group(2)));
    }
    return Optional.of(new Bound(name.group(), limits));
  }

  private static List<String> parts(String limits) {
    if (limits.isEmpty()) {
      return List.of();
    }
    boolean isOneBracket = limits.indexOf(')') == limits.length() - 1;
    return Splitter.on(',').trimResults().splitToList(isOneBracket ? unbracketed(limits) : limits);
  }

  private static String unbracketed(String text) {
    return text.startsWith("(") && text.endsWith(")")
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  /** The relation of its limit if it has just one, and otherwise ANY. */
  public Relation relation() {
    return limits.size() == 1 ? limits.get(0).relation() : Relation.ANY;
  }

  @Override
  public String toString() {
    return Printable.of((name + " " + Joiner.on(", ").join(limits)).strip());
  }
}
