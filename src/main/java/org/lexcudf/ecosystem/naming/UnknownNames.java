package org.lexcudf.ecosystem.naming;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.schema.Property;

/** What to say of a name that does not exist. */
public final class UnknownNames {
  private static final int SUGGESTIONS = 3;

  private static final Splitter PARTS = Splitter.on(CharMatcher.anyOf("-_./")).omitEmptyStrings();

  /** The name of a package as it is shown, with its id and its parts in lower case. */
  private record Name(String text, int id, List<String> parts) {}

  private final Universe universe;
  private final List<String> existing;
  private final List<Name> ofPackages = new ArrayList<>();

  /** Counting reads the dependencies of all packages, so it is done only for a tie. */
  private final Supplier<int[]> users = Suppliers.memoize(this::countUsers);

  /** It goes through all names once, since a request can have many that do not exist. */
  UnknownNames(Naming naming) {
    this.universe = naming.universe;
    this.existing = ImmutableList.copyOf(naming.allNames());
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      if (universe.lag(pkg) == 0 && naming.aliases().standIn(pkg).isEmpty()) {
        String text = naming.name(pkg);
        ofPackages.add(new Name(text, universe.nameOf(pkg), parts(text)));
      }
    }
  }

  private static List<String> parts(String name) {
    return PARTS.splitToList(Ascii.toLowerCase(name));
  }

  /**
   * The names that are a typo or two away, and those that have the word among their parts, as
   * "base-unix" has "unix". Where there are both kinds, both are shown.
   */
  List<String> nearest(String word) {
    List<String> typos =
        Spelling.near(word, existing, Math.min(word.length() / 3, 2)).stream()
            .filter(near -> !near.equals(word))
            .distinct()
            .toList();
    List<String> longer = containing(word);
    int typosFirst = longer.isEmpty() ? SUGGESTIONS : 1;
    return Streams.concat(typos.stream().limit(typosFirst), longer.stream(), typos.stream())
        .distinct()
        .limit(SUGGESTIONS)
        .toList();
  }

  /** Those with the fewest other parts come first, and then those that most packages need. */
  private List<String> containing(String word) {
    List<String> parts = parts(word);
    if (parts.isEmpty()) {
      return List.of();
    }
    return ofPackages.stream()
        .filter(
            name ->
                !name.text().equals(word) && Collections.indexOfSubList(name.parts(), parts) >= 0)
        .sorted(
            Comparator.<Name>comparingInt(name -> name.parts().size())
                .thenComparingInt(name -> -users.get()[name.id()])
                .thenComparing(Name::text))
        .map(Name::text)
        .toList();
  }

  /** For each name, how many highest versions have it as a dependency's first choice. */
  private int[] countUsers() {
    int[] counts = new int[universe.offers().nameCount()];
    Matches depends = new Matches(universe.offers());
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      if (universe.lag(pkg) == 0) {
        depends.load(universe, pkg, Property.DEPENDS);
        for (int clause = 0; clause < depends.clauseCount(); clause++) {
          if (depends.firstRange(clause) < depends.endRange(clause)) {
            counts[Offers.nameOfList(depends.list(depends.firstRange(clause)))]++;
          }
        }
      }
    }
    return counts;
  }

  public static InputException error(String name, List<String> nearest) {
    String names = String.join(" or ", Lists.transform(nearest, Printable::quoted));
    String hint = nearest.isEmpty() ? "" : "\nDid you mean " + names + "?";
    return new InputException(
        "no package has or provides the name " + Printable.quoted(name) + hint);
  }
}
