package org.lexcudf.report.text;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.explain.Argument;
import org.lexcudf.explain.Step;
import org.lexcudf.model.Fact;

/**
 * The steps of an argument that get a line of their own, so that no fact stands twice. A step has
 * none if the reader knows it already, or if it is there for one clash only, whose line then states
 * it.
 */
final class Outline {
  private final Set<Fact> known;
  private final List<Step> roots = new ArrayList<>();
  private final ListMultimap<Step, Step> children = ArrayListMultimap.create();
  private final Set<Step> unlisted = new HashSet<>();

  /** The known facts are those that an earlier argument has stated. */
  Outline(Argument argument, StepPhrases phrases, Set<Fact> known) {
    this.known = known;
    List<Step> steps = Step.inOrder(argument.roots());
    Multiset<Step> citations = HashMultiset.create();
    for (Step step : steps) {
      citations.addAll(step.references());
      citations.addAll(Lists.transform(step.clashes(), Step.Clash::rival));
    }
    for (Step step : steps) {
      if (!saysMoreThanItsClaim(step) && (isKnown(step) || phrases.isSelfEvident(step))) {
        unlisted.add(step);
      }
      if (step.clashes().size() == 1) {
        Step rival = step.clashes().get(0).rival();
        if (citations.count(rival) == 1 && isPlainLeaf(rival)) {
          unlisted.add(rival);
        }
      }
    }
    // The last step closes the argument, even if all its facts have been stated.
    unlisted.remove(Iterables.getLast(steps, null));
    argument.roots().forEach(root -> list(root, roots));
  }

  boolean isKnown(Step step) {
    return !known.isEmpty() && known.containsAll(step.claim().facts());
  }

  private static boolean saysMoreThanItsClaim(Step step) {
    return !step.clashes().isEmpty() || !step.frictions().isEmpty();
  }

  /** A conclusion needs all of its branch above it. */
  private static boolean isPlainLeaf(Step step) {
    return step.children().isEmpty()
        && step.references().isEmpty()
        && !saysMoreThanItsClaim(step)
        && step.path().stream().allMatch(above -> above.conclusion().isEmpty());
  }

  /** The children of a step without a line take its place. */
  private void list(Step step, List<Step> siblings) {
    boolean hasLine = !unlisted.contains(step);
    if (hasLine) {
      siblings.add(step);
    }
    step.children().forEach(child -> list(child, hasLine ? children.get(step) : siblings));
  }

  List<Step> roots() {
    return roots;
  }

  List<Step> children(Step step) {
    return children.get(step);
  }

  int size(Step step) {
    return 1 + children(step).stream().mapToInt(this::size).sum();
  }
}
