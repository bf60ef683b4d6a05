package org.lexcudf.ecosystem;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;

/** What to say of a name that does not exist. */
public final class UnknownNames {
  private static final int SUGGESTIONS = 3;

  private UnknownNames() {}

  /** The names that are a typo or two away, the nearest first. */
  public static List<String> nearest(String name, Iterable<String> existing) {
    int maxEdits = Math.min(name.length() / 3, 2);
    return Spelling.near(name, existing, maxEdits).stream()
        .filter(near -> !near.equals(name))
        .distinct()
        .limit(SUGGESTIONS)
        .toList();
  }

  public static InputException error(String name, List<String> nearest) {
    return new InputException(
        "no package has or provides the name "
            + Printable.quoted(name)
            + nearest.stream()
                .map(Printable::quoted)
                .reduce((a, b) -> a + " or " + b)
                .map(names -> "\nDid you mean " + names + "?")
                .orElse(""));
  }
}
