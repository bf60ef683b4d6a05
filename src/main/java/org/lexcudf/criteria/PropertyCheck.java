package org.lexcudf.criteria;

import com.google.common.base.Ascii;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/** Refuses criteria that have nothing to measure, since every solution would be optimal. */
record PropertyCheck(Criteria criteria, Universe universe) {
  /** opam and esy name these whether or not the document has them, and opam's presets do too. */
  private static final List<String> CALLERS_NUMBERS =
      List.of("avoid-version", "missing-depexts", "version-lag", "opam-query", "staleness");

  private static final int MOST_SUGGESTED = 3;
  private static final int MOST_LISTED = 20;

  /** Returns a warning if a caller's usual criteria name what the document does not declare. */
  List<String> run() {
    Set<String> undeclared = new LinkedHashSet<>();
    for (Term term : criteria.terms()) {
      for (String name : term.quantity().properties()) {
        Property property = universe.schema().find(name).orElse(null);
        if (property != null) {
          checkType(term, property);
        } else if (isSentUndeclared(term, name)) {
          undeclared.add(Printable.quoted(name));
        } else if (!readsFreeFields(term.quantity()) || !isFieldOfAPackage(name)) {
          throw unknown(term, name);
        }
      }
    }
    if (undeclared.isEmpty()) {
      return List.of();
    }
    return List.of(
        "the document does not declare "
            + String.join(" or ", undeclared)
            + ", so criteria on "
            + (undeclared.size() == 1 ? "it" : "them")
            + " measure 0");
  }

  /** MISC's trendy and mccs's alignment imply their properties, whatever the document is. */
  private boolean isSentUndeclared(Term term, String name) {
    Quantity quantity = term.quantity();
    if (quantity instanceof Quantity.UnmetClauses) {
      return name.equals(Property.RECOMMENDS.name());
    } else if (quantity instanceof Quantity.Misalignments) {
      return term.name().equals("unaligned[changes]");
    }
    // No caller sends a format with free fields, so there only a preset may bring such a name.
    return isSum(quantity)
        && CALLERS_NUMBERS.contains(name)
        && !(universe.schema().hasFreeFields()
            && criteria.text().toLowerCase(Locale.ROOT).contains(name));
  }

  private boolean readsFreeFields(Quantity quantity) {
    return universe.schema().hasFreeFields()
        && quantity instanceof Quantity.Total total
        && total.weight() instanceof Weight.FieldMatch;
  }

  private boolean isFieldOfAPackage(String name) {
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      if (universe.packages().speaksOf(pkg, name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSum(Quantity quantity) {
    return quantity instanceof Quantity.Total total && total.weight() instanceof Weight.OfProperty;
  }

  private static boolean suits(Quantity quantity, Property property) {
    return isSum(quantity)
        ? property.type().isInteger()
        : !(quantity instanceof Quantity.UnmetClauses) || property.type().isRelation();
  }

  private static void checkType(Term term, Property property) {
    if (!suits(term.quantity(), property)) {
      String needed = isSum(term.quantity()) ? "an int, nat or posint" : "a vpkgformula";
      String found = Printable.quoted(property.name()) + " has the type " + property.type();
      throw fault(term, "needs " + needed + ", but the property " + found);
    }
  }

  private InputException unknown(Term term, String name) {
    String what =
        readsFreeFields(term.quantity())
            ? "field " + Printable.quoted(name) + ", which no package has"
            : "property " + Printable.quoted(name) + ", which the document does not declare";
    return fault(term, "reads the " + what + "\n" + advice(name, spellings(term.quantity())));
  }

  private static InputException fault(Term term, String problem) {
    return new InputException("the criterion " + Printable.quoted(term.name()) + " " + problem);
  }

  /** The names that a quantity could read. Criteria have them in lower case, as the keys are. */
  private Map<String, String> spellings(Quantity quantity) {
    Map<String, String> spellings = new TreeMap<>();
    for (int pkg = 0; readsFreeFields(quantity) && pkg < universe.size(); pkg++) {
      for (String field : universe.packages().freeFieldNames(pkg)) {
        spellings.putIfAbsent(Ascii.toLowerCase(field), field);
      }
    }
    for (Property property : universe.schema().all()) {
      if (suits(quantity, property)) {
        spellings.putIfAbsent(property.name(), property.name());
      }
    }
    return spellings;
  }

  private static String advice(String name, Map<String, String> spellings) {
    List<String> near = Spelling.near(name, spellings.keySet(), Math.max(2, name.length() / 3));
    if (!near.isEmpty()) {
      return near.stream()
          .limit(MOST_SUGGESTED)
          .map(key -> Printable.quoted(spellings.getOrDefault(key, key)))
          .collect(Collectors.joining(" or ", "Did you mean ", "?"));
    }
    String end = spellings.size() > MOST_LISTED ? " and others." : ".";
    return Spelling.near(name, spellings.keySet(), Integer.MAX_VALUE).stream()
        .limit(MOST_LISTED)
        .map(key -> Printable.of(spellings.getOrDefault(key, key)))
        .collect(Collectors.joining(", ", "It could read ", end));
  }
}
