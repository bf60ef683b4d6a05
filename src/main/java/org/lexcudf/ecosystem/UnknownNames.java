package org.lexcudf.ecosystem;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;

/** What to say of a name that does not exist. */
public final class UnknownNames {
  private static final int SUGGESTIONS = 3;

  private static final Splitter PARTS = Splitter.on(CharMatcher.anyOf("-_./")).omitEmptyStrings();

  private UnknownNames() {}

  /**
   * The names that are a typo or two away, and those that have the word among their parts, as
   * "base-unix" has "unix". Where there are both kinds, both are shown.
   */
  static List<String> nearest(String word, Iterable<String> existing, Naming naming) {
    List<String> typos =
        Spelling.near(word, existing, Math.min(word.length() / 3, 2)).stream()
            .filter(near -> !near.equals(word))
            .distinct()
            .toList();
    List<String> longer = containing(word, naming);
    int typosFirst = longer.isEmpty() ? SUGGESTIONS : 1;
    return Streams.concat(typos.stream().limit(typosFirst), longer.stream(), typos.stream())
        .distinct()
        .limit(SUGGESTIONS)
        .toList();
  }

  /** Those with the fewest other parts come first, and then those that most packages need. */
  private static List<String> containing(String word, Naming naming) {
    List<String> parts = PARTS.splitToList(Ascii.toLowerCase(word));
    Universe universe = naming.universe;
    ListMultimap<Integer, Integer> byLength = MultimapBuilder.treeKeys().arrayListValues().build();
    for (int pkg = 0; pkg < universe.size() && !parts.isEmpty(); pkg++) {
      if (universe.lag(pkg) == 0 && naming.standIn(pkg).isEmpty()) {
        String name = naming.name(pkg);
        List<String> own = PARTS.splitToList(Ascii.toLowerCase(name));
        if (!name.equals(word) && Collections.indexOfSubList(own, parts) >= 0) {
          byLength.put(own.size(), pkg);
        }
      }
    }
    int[] users =
        byLength.size() > 1 ? countUsers(universe) : new int[universe.offers().nameCount()];
    return byLength.entries().stream()
        .sorted(
            Map.Entry.<Integer, Integer>comparingByKey()
                .thenComparing(entry -> -users[universe.nameOf(entry.getValue())])
                .thenComparing(entry -> naming.name(entry.getValue())))
        .map(entry -> naming.name(entry.getValue()))
        .toList();
  }

  /**
   * For each name, how often the highest version of another has it as a dependency's first choice.
   */
  private static int[] countUsers(Universe universe) {
    int[] users = new int[universe.offers().nameCount()];
    Matches depends = new Matches(universe.offers());
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      if (universe.lag(pkg) == 0) {
        depends.load(universe, pkg, Property.DEPENDS);
        for (int clause = 0; clause < depends.clauseCount(); clause++) {
          if (depends.firstRange(clause) < depends.endRange(clause)) {
            users[Offers.nameOfList(depends.list(depends.firstRange(clause)))]++;
          }
        }
      }
    }
    return users;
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
