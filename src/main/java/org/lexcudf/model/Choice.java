package org.lexcudf.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A formula of qualitative choice logic (Brewka, Benferhat and Le Berre, 2004). An installation
 * meets it to a degree, 1 being the best, or not at all.
 *
 * @param item the requirement if the operator is ITEM, and otherwise null
 */
public record Choice(Operator operator, List<Choice> parts, @Nullable Requirement item) {
  public static final int UNMET = Integer.MAX_VALUE;

  /** ITEM has no parts, NOT has one, and the others have any number. */
  public enum Operator {
    ITEM,
    NOT,
    AND,
    OR,
    ELSE
  }

  public static Choice of(Requirement item) {
    return new Choice(Operator.ITEM, List.of(), item);
  }

  public static Choice of(Operator operator, List<Choice> parts) {
    return parts.size() == 1 && operator != Operator.NOT
        ? parts.get(0)
        : new Choice(operator, List.copyOf(parts), null);
  }

  public Choice negated() {
    return of(Operator.NOT, List.of(this));
  }

  /** The number of degrees to which the formula can be met. */
  public int degrees() {
    return switch (operator) {
      case ITEM, NOT -> 1;
      case AND, OR -> parts.stream().mapToInt(Choice::degrees).max().orElseThrow();
      case ELSE -> parts.stream().mapToInt(Choice::degrees).sum();
    };
  }

  public int degree(Predicate<Requirement> hasMatch) {
    IntStream degrees = parts.stream().mapToInt(part -> part.degree(hasMatch));
    return switch (operator) {
      case ITEM -> hasMatch.test(requireNonNull(item)) ? 1 : UNMET;
      case NOT -> degrees.sum() == UNMET ? 1 : UNMET;
      case AND -> degrees.max().orElseThrow();
      case OR -> degrees.min().orElseThrow();
      case ELSE -> degreeOfFirstMet(hasMatch);
    };
  }

  private int degreeOfFirstMet(Predicate<Requirement> hasMatch) {
    int passed = 0;
    for (Choice part : parts) {
      int degree = part.degree(hasMatch);
      if (degree != UNMET) {
        return passed + degree;
      }
      passed += part.degrees();
    }
    return UNMET;
  }

  /** The same formula, with each item replaced. */
  public Choice map(UnaryOperator<Requirement> replacement) {
    if (item != null) {
      return of(replacement.apply(item));
    }
    return of(operator, parts.stream().map(part -> part.map(replacement)).toList());
  }

  /** The items that have to match if every "or" and "else" is met by its first part. */
  public List<Requirement> firstChoices() {
    return switch (operator) {
      case ITEM -> List.of(requireNonNull(item));
      case NOT -> List.of();
      case AND -> parts.stream().flatMap(part -> part.firstChoices().stream()).toList();
      case OR, ELSE -> parts.get(0).firstChoices();
    };
  }

  /**
   * The items that the formula wants to match, which stand under an even number of negations; or,
   * for false, those that it wants not to match.
   */
  public List<Requirement> items(boolean wanted) {
    if (item != null) {
      return wanted ? List.of(item) : List.of();
    }
    return parts.stream()
        .flatMap(part -> part.items(wanted != (operator == Operator.NOT)).stream())
        .toList();
  }
}
