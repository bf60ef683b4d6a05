package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** Expands presets and combiners into a flat list of levels. */
final class LevelReader {
  private static final Map<String, String> PRESETS =
      Map.of(
          "paranoid", "-removed,-changed",
          "trendy", "-removed,-notuptodate,-unsat_recommends,-new",
          "none", "",
          "p2", "-removed,-unsat_recommends,-p2penalty",
          "opam-install",
              "-removed,-count[avoid-version,changed],-count[version-lag,request],"
                  + "-count[version-lag,changed],-count[missing-depexts,changed],-changed",
          "opam-upgrade",
              "-removed,-count[avoid-version,changed],-count[version-lag,solution],"
                  + "-count[missing-depexts,changed],-new",
          "opam-fixup",
              "-changed,-count[avoid-version,changed],-count[version-lag,solution],"
                  + "-count[missing-depexts,changed]");

  private static final List<String> ORDERS =
      List.of("lex", "lexicographic", "lexagregate", "lexsemiagregate");
  private static final List<String> BALANCES =
      List.of("leximax", "leximin", "lexleximax", "lexleximin", "tchebycheff");
  private static final List<String> SUMS = List.of("agregate", "aggregate");

  private final List<Criteria.Level> levels = new ArrayList<>();

  private LevelReader() {}

  static boolean isPreset(String word) {
    return PRESETS.containsKey(word);
  }

  static List<Criteria.Level> read(String text) {
    LevelReader reader = new LevelReader();
    reader.addAll(CriteriaGrammar.parse(text), BigInteger.ONE);
    return List.copyOf(reader.levels);
  }

  /** The direction is -1 inside an odd number of combiners that have a plus sign, else 1. */
  private void addAll(List<Phrase> phrases, BigInteger direction) {
    phrases.forEach(phrase -> add(phrase, direction));
  }

  private void add(Phrase phrase, BigInteger outer) {
    BigInteger direction = phrase.sign() == '+' ? outer.negate() : outer;
    String preset = PRESETS.get(phrase.word());
    if (preset != null) {
      if (phrase.bracket() != 0) {
        throw phrase.error("a preset takes no arguments", "Write \"" + phrase.word() + "\" alone.");
      }
      addAll(CriteriaGrammar.parse(preset), direction);
    } else if (phrase.word().equals("preferences")) {
      if (phrase.bracket() != 0) {
        throw phrase.error(
            "preferences takes no arguments",
            "Write \"preferences\" alone, and give the formulas with --prefer.");
      }
      levels.add(Criteria.PREFERENCES);
    } else if (phrase.word().equals("owr")) {
      addOrderedRegrets(phrase, direction);
    } else if (ORDERS.contains(phrase.word())) {
      addAll(members(phrase), direction);
    } else if (BALANCES.contains(phrase.word())) {
      addBalance(phrase, direction);
    } else {
      levels.add(Criteria.Level.of(terms(phrase, outer.multiply(phrase.weight()))));
    }
  }

  private void addOrderedRegrets(Phrase phrase, BigInteger direction) {
    List<Phrase> members = members(phrase);
    Optional<String> fault = RankWeights.fault(phrase.ranks(), members.size());
    if (fault.isPresent()) {
      throw phrase.error(
          fault.get(), "Write it like \"owr[-removed,-versionchanged,-new;4,2,1]\".");
    }
    List<Criteria.Cost> costs = new ArrayList<>();
    for (Phrase member : members) {
      List<Term> terms = terms(member, direction.multiply(member.weight()));
      costs.add(new Criteria.Cost(terms, phrase.ranks().get(costs.size())));
    }
    levels.add(new Criteria.Level(Criteria.Combiner.OWR, costs));
  }

  private void addBalance(Phrase phrase, BigInteger direction) {
    List<Phrase> members = members(phrase);
    if (phrase.word().startsWith("lexlexi")) {
      add(members.get(0), direction);
      members = members.subList(1, members.size());
    }
    // As in mccs, leximin raises the smallest value first, which is leximax with the signs turned.
    BigInteger inner = phrase.word().endsWith("leximin") ? direction.negate() : direction;
    List<Criteria.Cost> costs =
        members.stream().map(each -> new Criteria.Cost(terms(each, inner), each.weight())).toList();
    if (!costs.isEmpty()) {
      boolean regrets = phrase.word().equals("tchebycheff");
      levels.add(
          new Criteria.Level(
              regrets ? Criteria.Combiner.TCHEBYCHEFF : Criteria.Combiner.LEXIMAX, costs));
    }
  }

  /** The terms of a criterion or of a sum of them. The caller applies the phrase's own weight. */
  private static List<Term> terms(Phrase phrase, BigInteger scale) {
    BigInteger factor = phrase.sign() == '+' ? scale.negate() : scale;
    if (SUMS.contains(phrase.word())) {
      List<Term> terms = new ArrayList<>();
      for (Phrase member : members(phrase)) {
        terms.addAll(terms(member, factor.multiply(member.weight())));
      }
      return terms;
    }
    Quantity quantity = QuantityReader.read(phrase);
    if (quantity == null) {
      throw notATerm(phrase);
    }
    if (phrase.sign() == 0) {
      throw phrase.error(
          Printable.quoted(phrase.word()) + " has no sign",
          "Did you mean \"-" + phrase.name() + "\"? A minus minimises, and a plus maximises.");
    }
    return List.of(new Term(phrase.name(), quantity, factor));
  }

  private static InputException notATerm(Phrase phrase) {
    List<String> known = new ArrayList<>(QuantityReader.WORDS);
    known.addAll(new TreeSet<>(PRESETS.keySet()));
    known.addAll(ORDERS);
    known.addAll(BALANCES);
    known.addAll(SUMS);
    known.addAll(List.of("owr", "preferences"));
    if (known.contains(phrase.word())) {
      return phrase.error(
          Printable.quoted(phrase.word()) + " has no single value to add up or to balance",
          "Use single criteria here, or agregate[...] with weights.");
    }
    return phrase.unknown("criterion", known);
  }

  private static List<Phrase> members(Phrase combiner) {
    if (combiner.bracket() != '[') {
      throw combiner.error(
          Printable.quoted(combiner.word()) + " needs criteria in square brackets",
          "Write it like \"" + combiner.word() + "[-removed,-new]\".");
    }
    return combiner.arguments();
  }
}
