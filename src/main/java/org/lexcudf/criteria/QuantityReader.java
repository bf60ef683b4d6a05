package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;

/** Looks up the bare words and the functions. */
final class QuantityReader {
  static final List<String> WORDS =
      List.of(
          "removed",
          "new",
          "changed",
          "versionchanged",
          "notuptodate",
          "unsat_recommends",
          "count",
          "sum",
          "aligned",
          "fallbacks",
          "lag",
          "lead",
          "p2penalty",
          "nunsat",
          "unaligned",
          "up",
          "down",
          "solution",
          "installed",
          "request");

  private static final List<String> SCOPES =
      List.of(
          "true",
          "false",
          "request",
          "new",
          "changed",
          "solution",
          "installed",
          "removed",
          "up",
          "down");
  private static final List<String> BOOLEANS = List.of("true", "false");

  private QuantityReader() {}

  /** The phrase's quantity, or null if its word names none. */
  static @Nullable Quantity read(Phrase phrase) {
    return switch (phrase.word()) {
      case "removed" -> names(phrase, Quantity.Names.REMOVED);
      case "new" -> names(phrase, Quantity.Names.NEW);
      case "changed" -> names(phrase, Quantity.Names.CHANGED);
      case "versionchanged" -> names(phrase, Quantity.Names.VERSION_CHANGED);
      case "notuptodate" ->
          phrase.arguments().isEmpty()
              ? names(phrase, Quantity.Names.OUTDATED)
              : new Quantity.Total(onlySet(phrase), Weight.ByVersion.OUTDATED);
      // apt-cudf strips the underscore, and p2cudf's manual has the third spelling.
      case "unsat_recommends", "unsatrecommends", "unmet_recommends" ->
          new Quantity.UnmetClauses(onlySet(phrase), "recommends", true);
      case "up", "down", "solution", "installed", "request" -> {
        arguments(phrase, 0, phrase.word());
        yield new Quantity.Total(set(phrase), Weight.ByVersion.ONE);
      }
      case "fallbacks" -> new Quantity.Fallbacks(onlySet(phrase));
      case "lag" -> new Quantity.Total(onlySet(phrase), Weight.ByVersion.LAG);
      case "lead" -> new Quantity.Total(onlySet(phrase), Weight.ByVersion.LEAD);
      case "p2penalty" -> new Quantity.Total(onlySet(phrase), Weight.ByVersion.DOUBLING);
      case "count" -> phrase.bracket() == '[' ? mccsCount(phrase) : count(phrase);
      case "sum" -> sum(phrase);
      case "aligned" -> {
        List<Phrase> arguments = arguments(phrase, 3, "aligned(solution,source,sourceversion)");
        yield new Quantity.Misalignments(
            set(arguments.get(0)), arguments.get(1).word(), arguments.get(2).word());
      }
      case "nunsat" -> mccsUnmet(phrase);
      case "unaligned" -> mccsUnaligned(phrase);
      default -> null;
    };
  }

  private static Quantity names(Phrase phrase, Quantity.Names names) {
    arguments(phrase, 0, phrase.word());
    return names;
  }

  /** The set that is a function's one argument, which is the solution if it is left out. */
  private static PackageSet onlySet(Phrase phrase) {
    return phrase.arguments().isEmpty()
        ? PackageSet.SOLUTION
        : set(arguments(phrase, 1, phrase.word() + "(solution)").get(0));
  }

  private static Quantity count(Phrase phrase) {
    if (phrase.arguments().size() == 2 && !phrase.arguments().get(1).filter().isEmpty()) {
      Phrase field = phrase.arguments().get(1);
      return new Quantity.Total(
          set(phrase.arguments().get(0)), new Weight.FieldMatch(field.word(), pattern(field)));
    }
    return new Quantity.Total(
        set(arguments(phrase, 1, "count(changed)").get(0)), Weight.ByVersion.ONE);
  }

  private static Predicate<String> pattern(Phrase field) {
    String filter = field.filter();
    int delimiter = Character.charCount(filter.codePointAt(2));
    String text = filter.substring(2 + delimiter, filter.length() - delimiter);
    return filter.charAt(1) == '='
        ? value -> value.contains(text)
        : FieldPattern.compile(text, field);
  }

  private static Quantity sum(Phrase phrase) {
    int count = phrase.arguments().size() == 1 ? 1 : 2;
    List<Phrase> arguments = arguments(phrase, count, "sum(solution,size)");
    PackageSet set = count == 1 ? PackageSet.SOLUTION : set(arguments.get(0));
    return new Quantity.Total(set, new Weight.OfProperty(arguments.get(count - 1).word()));
  }

  /** mccs's "count" is a sum, despite its name. The scopes are those of opam's fork of mccs. */
  private static Quantity mccsCount(Phrase phrase) {
    List<Phrase> arguments = arguments(phrase, 2, "count[size:,true]");
    PackageSet set =
        switch (arguments.get(1).word()) {
          case "true", "changed" -> PackageSet.ADDED;
          case "false" -> PackageSet.SOLUTION;
          case "solution", "installed", "request", "new", "removed", "up", "down" ->
              set(arguments.get(1));
          default -> throw arguments.get(1).unknown("scope", SCOPES);
        };
    return new Quantity.Total(set, new Weight.OfProperty(arguments.get(0).word()));
  }

  private static Quantity mccsUnmet(Phrase phrase) {
    List<Phrase> arguments = arguments(phrase, 2, "nunsat[recommends:,true]");
    Phrase truth = arguments.get(1);
    if (!BOOLEANS.contains(truth.word())) {
      throw truth.unknown("truth value", BOOLEANS);
    }
    return new Quantity.UnmetClauses(
        PackageSet.SOLUTION, arguments.get(0).word(), truth.word().equals("true"));
  }

  private static Quantity mccsUnaligned(Phrase phrase) {
    Phrase alignment = arguments(phrase, 1, "unaligned[changes]").get(0);
    if (!alignment.word().equals("changes")) {
      throw alignment.error(
          "the alignment " + Printable.quoted(alignment.word()) + " is not supported",
          "Write \"unaligned[changes]\", which is 0 in the same solutions.");
    }
    return new Quantity.Misalignments(PackageSet.SOLUTION, "source", "sourceversion");
  }

  private static List<Phrase> arguments(Phrase phrase, int count, String example) {
    String mend = "Write it like \"" + example + "\".";
    if (phrase.arguments().size() != count) {
      throw phrase.error(
          Printable.quoted(phrase.word())
              + " takes "
              + (count == 1 ? "1 argument" : count + " arguments"),
          mend);
    }
    for (Phrase argument : phrase.arguments()) {
      if (argument.sign() != 0
          || argument.bracket() != 0
          || !argument.filter().isEmpty()
          || !argument.weight().equals(BigInteger.ONE)) {
        throw argument.error("expected a plain word", mend);
      }
    }
    return phrase.arguments();
  }

  private static PackageSet set(Phrase phrase) {
    if (phrase.word().equals("installed")) { // This is what opam calls the solution.
      return PackageSet.SOLUTION;
    }
    List<String> words = new ArrayList<>();
    for (PackageSet set : PackageSet.values()) {
      if (set.toString().equals(phrase.word())) {
        return set;
      }
      words.add(set.toString());
    }
    throw phrase.unknown("set", words);
  }
}
