package org.lexcudf.explain;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Item;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Universe;

/**
 * The packages that a person means by "NAME" or "NAME = VERSION", in CUDF's spelling or the
 * ecosystem's. A name without packages of its own stands for its providers.
 */
public record Query(String text, List<Integer> packages) {
  private static final Pattern FORM =
      Pattern.compile("\\s*(=?[^\\s=!<>]+)\\s*(?:(!=|>=|<=|=|>|<)\\s*(\\S+))?\\s*");

  /**
   * Looks the text up.
   *
   * @throws InputException if it names nothing
   */
  public static Query of(String text, Labels labels) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new InputException(Printable.quoted(text) + " is neither NAME nor 'NAME = VERSION'");
    }
    List<Integer> packages = named(form.group(1), labels);
    if (form.group(2) != null) {
      Relation relation = Relation.ofSymbol(form.group(2));
      long bound = version(form.group(3), packages, labels);
      List<Integer> fitting =
          packages.stream()
              .filter(pkg -> relation.holds(labels.universe().version(pkg), bound))
              .toList();
      if (fitting.isEmpty()) {
        throw noSuchVersion(packages, labels);
      }
      packages = fitting;
    }
    return new Query(Printable.of(text.strip()), packages);
  }

  private static List<Integer> named(String text, Labels labels) {
    Universe universe = labels.universe();
    int exact = universe.names().find(text);
    if (exact != NameTable.ABSENT && universe.versionCount(exact) > 0) {
      return universe.versionsOf(exact);
    }
    Set<Integer> own = new LinkedHashSet<>();
    Set<Integer> providers = new LinkedHashSet<>();
    for (int name = 0; name < universe.names().size(); name++) {
      String cudfName = universe.names().text(name);
      if (name == exact || Labels.decode(cudfName).equals(text) || labels.name(name).equals(text)) {
        own.addAll(universe.versionsOf(name));
        Arrays.stream(Matches.packages(universe, List.of(Item.any(cudfName))))
            .forEach(providers::add);
      }
    }
    if (providers.isEmpty()) {
      throw new InputException(
          "no package has or provides the name "
              + Printable.quoted(text)
              + labels
                  .nearestName(text)
                  .map(nearest -> "\nDid you mean \"" + nearest + "\"?")
                  .orElse(""));
    }
    return List.copyOf(own.isEmpty() ? providers : own);
  }

  /** The ecosystem's versions come first, since those are what lexcudf shows. */
  private static long version(String text, List<Integer> packages, Labels labels) {
    for (int pkg : packages) {
      if (labels.version(pkg).equals(text)) {
        return labels.universe().version(pkg);
      }
    }
    if (!text.matches("\\d{1,18}")) {
      throw noSuchVersion(packages, labels);
    }
    return Long.parseLong(text);
  }

  private static InputException noSuchVersion(List<Integer> packages, Labels labels) {
    return new InputException(
        "there is no such version; the document has " + labels.packages(packages));
  }
}
