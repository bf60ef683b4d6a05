package org.lexcudf.criteria;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.lexcudf.base.InputException;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;

/**
 * What to optimise: levels, the most important first.
 *
 * @param text the same in the language of docs/criteria.md
 */
public record Criteria(List<Level> levels, String text) {
  /** How a level compares solutions by its costs. */
  public enum Combiner {
    /** The level has one cost. */
    PLAIN,
    /** The largest weighted cost first, then the second largest, and so on. */
    LEXIMAX,
    /** The largest weighted regret first, then the plain sum of the costs. */
    TCHEBYCHEFF,
    /** The sum of the regrets, the k-th largest times the weight of the k-th cost. */
    OWR
  }

  /** A sum of terms to minimise, with the weight that it has among the costs of its level. */
  public record Cost(List<Term> terms, BigInteger weight) {}

  /**
   * One rank of the lexicographic order.
   *
   * @param ideal where a balance measures its costs from, or empty if a solve is to find that
   */
  public record Level(Combiner combiner, List<Cost> costs, List<BigInteger> ideal) {
    public Level(Combiner combiner, List<Cost> costs) {
      this(combiner, costs, List.of());
    }

    static Level of(List<Term> terms) {
      return new Level(Combiner.PLAIN, List.of(new Cost(terms, BigInteger.ONE)));
    }

    /** The numbers that solutions are compared by, in order, given the value of each term. */
    List<BigInteger> rank(Iterator<BigInteger> values) {
      List<BigInteger> loads = new ArrayList<>();
      BigInteger sum = BigInteger.ZERO;
      for (Cost cost : costs) {
        BigInteger total = BigInteger.ZERO;
        for (Term term : cost.terms()) {
          total = total.add(values.next().multiply(term.factor()));
        }
        sum = sum.add(total);
        BigInteger regret =
            total.subtract(ideal.isEmpty() ? BigInteger.ZERO : ideal.get(loads.size()));
        loads.add(combiner == Combiner.OWR ? regret : regret.multiply(cost.weight()));
      }
      loads.sort(Comparator.reverseOrder());
      return switch (combiner) {
        case PLAIN, LEXIMAX -> loads;
        case TCHEBYCHEFF -> List.of(loads.get(0), sum);
        case OWR ->
            List.of(
                IntStream.range(0, loads.size())
                    .mapToObj(rank -> loads.get(rank).multiply(costs.get(rank).weight()))
                    .reduce(BigInteger.ZERO, BigInteger::add));
      };
    }

    public List<Term> terms() {
      List<Term> terms = new ArrayList<>();
      costs.forEach(cost -> terms.addAll(cost.terms()));
      return terms;
    }
  }

  public static final Criteria NONE = new Criteria(List.of(), "none");
  private static final String DEFAULT = "paranoid";

  /** Stands for the word "preferences" until {@link #fittedTo}. No other level is without costs. */
  static final Level PREFERENCES = new Level(Combiner.PLAIN, List.of());

  /**
   * Reads any dialect of docs/criteria.md.
   *
   * @throws InputException with the place, the cause and the nearest valid spelling
   */
  public static Criteria parse(String text) {
    return new Criteria(LevelReader.read(text.isBlank() ? DEFAULT : text), text);
  }

  /** The criteria for a document whose ecosystem has none of its own. */
  public static Criteria paranoid() {
    return new Criteria(
        List.of(
            Level.of(List.of(new Term("removed", Quantity.Names.REMOVED, BigInteger.ONE))),
            Level.of(List.of(new Term("changed", Quantity.Names.CHANGED, BigInteger.ONE)))),
        DEFAULT);
  }

  /** A level for each term. */
  public static Criteria inOrder(Term... terms) {
    Criteria criteria = NONE;
    for (Term term : terms) {
      criteria = criteria.then(new Criteria(List.of(Level.of(List.of(term))), term.criterion()));
    }
    return criteria;
  }

  /** One level, on which the terms are added up. */
  public static Criteria sumOf(Term... terms) {
    StringJoiner text = new StringJoiner(",", "-agregate[", "]");
    for (Term term : terms) {
      BigInteger weight = term.factor().abs();
      text.add(term.criterion() + (weight.equals(BigInteger.ONE) ? "" : "[" + weight + "]"));
    }
    return new Criteria(List.of(Level.of(List.of(terms))), text.toString());
  }

  /** These criteria, with others that break their ties. */
  public Criteria then(Criteria others) {
    if (levels.isEmpty()) {
      return others;
    } else if (others.levels.isEmpty()) {
      return this;
    }
    List<Level> all = new ArrayList<>(levels);
    all.addAll(others.levels);
    return new Criteria(all, text + "," + others.text);
  }

  /** Negative if the first of two solutions is the better, given each one's value for each term. */
  public int compare(List<BigInteger> first, List<BigInteger> second) {
    return Comparators.lexicographical(Comparator.<BigInteger>naturalOrder())
        .compare(rank(first), rank(second));
  }

  private List<BigInteger> rank(List<BigInteger> values) {
    Iterator<BigInteger> next = values.iterator();
    return levels.stream().flatMap(level -> level.rank(next).stream()).toList();
  }

  /** Whether a level minimises the largest of several costs. */
  public boolean hasMinimax() {
    return has(Combiner.TCHEBYCHEFF) || has(Combiner.LEXIMAX);
  }

  /** Whether {@link #compare} needs an ideal point that only a solve can find. */
  public boolean hasRegrets() {
    return has(Combiner.TCHEBYCHEFF) || has(Combiner.OWR);
  }

  /** Whether each level has a single cost. */
  public boolean isPlain() {
    return !hasMinimax() && !hasRegrets();
  }

  private boolean has(Combiner combiner) {
    return levels.stream().anyMatch(level -> level.combiner() == combiner);
  }

  public List<Cost> costs() {
    return levels.stream().flatMap(level -> level.costs().stream()).toList();
  }

  /**
   * Adds a level for each degree of a problem's preferences. These levels come first, unless the
   * word "preferences" places them. The last degree needs no level, since every solution meets it.
   */
  public Criteria fittedTo(Problem problem) {
    List<Level> fitted = new ArrayList<>();
    int place = -1;
    for (Level level : levels) {
      if (!level.costs().isEmpty()) {
        fitted.add(level);
      } else if (place < 0) {
        place = fitted.size();
      }
    }
    for (int degree = problem.degrees() - 1; degree > 0; degree--) {
      Quantity quantity = new Quantity.PreferencesMet(degree);
      Term met = new Term("preferences(" + degree + ")", quantity, BigInteger.ONE.negate());
      fitted.add(Math.max(place, 0), Level.of(List.of(met)));
    }
    return new Criteria(fitted, text);
  }

  public static boolean isPreset(String word) {
    return LevelReader.isPreset(word);
  }

  /** The same criteria, with one level's regrets measured from a given point. */
  public Criteria withIdeal(int index, List<BigInteger> ideal) {
    List<Level> fixed = new ArrayList<>(levels);
    fixed.set(index, new Level(levels.get(index).combiner(), levels.get(index).costs(), ideal));
    return new Criteria(fixed, text);
  }

  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    levels.forEach(level -> terms.addAll(level.terms()));
    return terms;
  }

  /** The names of the properties and fields that the criteria read. */
  public Set<String> properties() {
    Set<String> names = new LinkedHashSet<>();
    terms().forEach(term -> names.addAll(term.quantity().properties()));
    return names;
  }

  /**
   * Checks the properties that the criteria read. It returns a warning if one is undeclared, but is
   * among those that callers send regardless.
   *
   * @throws InputException if any other does not exist, or one has the wrong type
   */
  public List<String> check(Universe universe) {
    return new PropertyCheck(this, universe).run();
  }
}
