package org.lexcudf.project;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Choice;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Fact;
import org.lexcudf.pb.Lit;

/**
 * Projects preferences. Each part of a formula gets a literal for each of its degrees, "met that
 * well or better", so the size is at most the parts times the degrees. A part's <em>ladder</em>
 * lists these literals, the best degree first.
 */
final class PreferenceRules {
  private final ProjectionContext context;
  private final List<int[]> ladders = new ArrayList<>();

  PreferenceRules(ProjectionContext context) {
    this.context = context;
  }

  void project(List<Preference> preferences) {
    for (Preference preference : preferences) {
      int[] ladder = ladder(preference.formula());
      context.pb.tag(FactTags.of(Fact.Kind.PREFER, 0, ladders.size()));
      context.pb.addClause(within(ladder, Choice.UNMET));
      ladders.add(ladder);
    }
  }

  /** For each preference, the literal for its being met to a degree or better. */
  int[] metWithin(int degree) {
    return within(ladders, degree);
  }

  private static int[] within(List<int[]> ladders, int degree) {
    return ladders.stream().mapToInt(ladder -> within(ladder, degree)).toArray();
  }

  private static int within(int[] ladder, int degree) {
    return ladder[Math.min(degree, ladder.length) - 1];
  }

  private int[] ladder(Choice formula) {
    List<int[]> parts = formula.parts().stream().map(this::ladder).toList();
    return switch (formula.operator()) {
      case ITEM -> new int[] {match(requireNonNull(formula.item()))};
      case NOT -> new int[] {Lit.not(within(parts.get(0), Choice.UNMET))};
      case AND, OR ->
          IntStream.rangeClosed(1, formula.degrees())
              .map(degree -> join(formula.operator(), within(parts, degree)))
              .toArray();
      case ELSE -> inTurn(parts);
    };
  }

  private int[] inTurn(List<int[]> parts) {
    IntList ladder = IntList.of(parts.get(0));
    for (int[] part : parts.subList(1, parts.size())) {
      int earlier = ladder.last();
      for (int rung : part) {
        ladder.add(join(Choice.Operator.OR, earlier, rung));
      }
    }
    return ladder.toArray();
  }

  private int join(Choice.Operator operator, int... literals) {
    if (operator == Choice.Operator.AND) {
      return Arrays.stream(literals).reduce(Lit.TRUE, context.gates::and);
    }
    int[] open = Arrays.stream(literals).filter(each -> each != Lit.FALSE).distinct().toArray();
    return context.gates.or(IntList.of(open));
  }

  private int match(Requirement item) {
    IntList options = new IntList();
    context.ranges.addClause(
        new Matches(context.universe.offers()).load(List.of(item)), 0, options);
    return context.gates.or(options);
  }
}
