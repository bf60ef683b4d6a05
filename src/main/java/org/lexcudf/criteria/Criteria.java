package org.lexcudf.criteria;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Schema;

/** What to optimise: levels, the most important first. */
public record Criteria(List<Level> levels) {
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

    /** What solutions are compared by, given a value for each term. Regrets need the ideal. */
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
      for (Cost cost : costs) {
        terms.addAll(cost.terms());
      }
      return terms;
    }
  }

  public static final Criteria NONE = new Criteria(List.of());
  public static final String DEFAULT = "paranoid";

  /** Stands for the word "preferences", until it is known how many degrees they have. */
  static final Level PREFERENCES = new Level(Combiner.PLAIN, List.of());

  /**
   * Reads any dialect of docs/criteria.md.
   *
   * @throws InputException with the place, the cause and the nearest valid spelling
   */
  public static Criteria parse(String text) {
    return new Criteria(LevelReader.read(text.isBlank() ? DEFAULT : text));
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

  /** Whether {@link #compare} needs an ideal point that only a solve can find. */
  public boolean hasRegrets() {
    return levels.stream()
        .anyMatch(
            level -> level.combiner() == Combiner.TCHEBYCHEFF || level.combiner() == Combiner.OWR);
  }

  /**
   * The criteria for a problem, whose preferences come first unless they have been given a place.
   * All are met to their last degree, so that needs no level.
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
      Term met =
          new Term(
              "preferences(" + degree + ")",
              new Quantity(Quantity.Kind.PREFERENCES, PackageSet.SOLUTION, List.of(), null, degree),
              BigInteger.ONE.negate());
      fitted.add(
          Math.max(place, 0),
          new Level(Combiner.PLAIN, List.of(new Cost(List.of(met), BigInteger.ONE))));
    }
    return new Criteria(fitted);
  }

  public static boolean isPreset(String word) {
    return LevelReader.isPreset(word);
  }

  /** The same, with the level of an index measured from a fixed point. */
  public Criteria withIdeal(int index, List<BigInteger> ideal) {
    List<Level> fixed = new ArrayList<>(levels);
    fixed.set(index, new Level(levels.get(index).combiner(), levels.get(index).costs(), ideal));
    return new Criteria(fixed);
  }

  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Level level : levels) {
      terms.addAll(level.terms());
    }
    return terms;
  }

  /**
   * Checks the properties that the criteria read, and returns a warning if some are undeclared.
   *
   * @throws InputException if one has the wrong type
   */
  public List<String> check(Schema schema) {
    Set<String> undeclared = new LinkedHashSet<>();
    for (Term term : terms()) {
      for (String name : term.quantity().properties()) {
        Optional<Property> property = schema.find(name);
        if (property.isPresent()) {
          checkType(term, property.get());
        } else if (!term.quantity().reads(name, schema)) {
          undeclared.add(Printable.quoted(name));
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

  private static void checkType(Term term, Property property) {
    Quantity.Kind kind = term.quantity().kind();
    String needed = null;
    if (kind == Quantity.Kind.SUM && !property.type().isInteger()) {
      needed = "an int, nat or posint";
    } else if (kind.countsUnmetClauses() && !property.type().holdsItems()) {
      needed = "a vpkgformula";
    }
    if (needed != null) {
      throw new InputException(
          "the criterion "
              + Printable.quoted(term.name())
              + " needs "
              + needed
              + ", but the property "
              + Printable.quoted(property.name())
              + " has the type "
              + property.type());
    }
  }
}
