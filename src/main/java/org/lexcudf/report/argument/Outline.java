package org.lexcudf.report.argument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Step;
import org.lexcudf.model.request.Fact;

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

  /** The steps with a branch that an earlier argument has shown whole. */
  private final Set<Step> goingOnAsAbove = new HashSet<>();

  /** The known facts are those that an earlier argument has stated. */
  Outline(Argument argument, Predicate<Step> isSelfEvident, Set<Fact> known) {
    this.known = known;
    List<Step> steps = Step.inOrder(argument.roots());
    unlistLoneRivals(steps);
    steps.stream()
        .filter(step -> isSelfEvident.test(step) && !saysMoreThanItsClaim(step))
        .forEach(unlisted::add);
    argument.roots().forEach(this::unlistKnownStart);
    argument.roots().forEach(root -> list(root, null));
    if (roots.isEmpty() && !steps.isEmpty()) {
      roots.add(steps.get(steps.size() - 1)); // Only the way in which the facts meet is new.
    }
  }

  private void unlistLoneRivals(List<Step> steps) {
    Multiset<Step> citations = HashMultiset.create();
    for (Step step : steps) {
      citations.addAll(step.references());
      citations.addAll(step.rivals());
    }
    for (Step step : steps) {
      List<Step> rivals = step.rivals();
      if (rivals.size() == 1 && citations.count(rivals.get(0)) == 1 && isPlainLeaf(rivals.get(0))) {
        unlisted.add(rivals.get(0));
      }
    }
  }

  /** A known step further down keeps its line, or the branch would have a gap. */
  private void unlistKnownStart(Step step) {
    if (isKnown(step) && !saysMoreThanItsClaim(step)) {
      unlisted.add(step);
      step.children().forEach(this::unlistKnownStart);
    }
  }

  boolean isKnown(Step step) {
    return !known.isEmpty() && known.containsAll(step.claim().facts());
  }

  private boolean isWhollyKnown(Step step) {
    return isKnown(step)
        && step.partialClashes().isEmpty()
        && step.rivals().stream().allMatch(this::isKnown)
        && step.children().stream().allMatch(this::isWhollyKnown);
  }

  private static boolean saysMoreThanItsClaim(Step step) {
    return !step.clashes().isEmpty() || !step.partialClashes().isEmpty();
  }

  /**
   * Whether the step can move into another's line. One in a branch with a conclusion cannot, since
   * the conclusion has to follow all of its branch.
   */
  private static boolean isPlainLeaf(Step step) {
    return step.children().isEmpty()
        && step.references().isEmpty()
        && !saysMoreThanItsClaim(step)
        && step.path().stream().allMatch(above -> above.conclusion().isEmpty());
  }

  /** The children of a step without a line take its place under the holder. */
  private void list(Step step, @Nullable Step holder) {
    if (isWhollyKnown(step)) {
      Optional.ofNullable(holder).ifPresent(goingOnAsAbove::add);
      return;
    }
    boolean hasLine = !unlisted.contains(step);
    if (hasLine) {
      (holder == null ? roots : children.get(holder)).add(step);
    }
    step.children().forEach(child -> list(child, hasLine ? step : holder));
  }

  List<Step> roots() {
    return roots;
  }

  List<Step> children(Step step) {
    return children.get(step);
  }

  boolean goesOnAsAbove(Step step) {
    return goingOnAsAbove.contains(step);
  }

  int size(Step step) {
    return 1 + children(step).stream().mapToInt(this::size).sum();
  }
}
