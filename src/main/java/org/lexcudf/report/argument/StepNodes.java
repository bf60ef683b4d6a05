package org.lexcudf.report.argument;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.argument.Step;
import org.lexcudf.model.request.Fact;
import org.lexcudf.report.words.StepPhrases;

/**
 * Turns an argument into the trees that programs get. There, a wish that excludes stands under the
 * first step that it stands against, and so does the rule that a name has one version at a time.
 */
final class StepNodes {
  private final StepPhrases phrases;
  private final Map<Fact, Integer> placeInCore = new HashMap<>();
  private final List<Step> roots;
  private final ListMultimap<Step, Step> children = ArrayListMultimap.create();
  private final SetMultimap<Step, Step> links = LinkedHashMultimap.create();
  private final Map<Step, Integer> ids = new HashMap<>();
  private int count;

  private StepNodes(Argument argument, StepPhrases phrases) {
    this.phrases = phrases;
    argument.core().facts().forEach(fact -> placeInCore.put(fact, placeInCore.size()));
    Set<Step> unplaced = new LinkedHashSet<>(argument.roots());
    for (Step step : Step.inOrder(argument.roots())) {
      children.putAll(step, step.children());
      List<Step> rivals = step.rivals();
      for (Step earlier : Iterables.concat(step.references(), rivals)) {
        if (earlier.claim().excludes() && unplaced.remove(earlier)) {
          children.put(step, earlier);
        } else {
          links.put(step, earlier);
        }
      }
      rivals.stream()
          .filter(rival -> !rival.claim().excludes())
          .forEach(rival -> links.put(rival, step));
    }
    this.roots =
        ImmutableList.sortedCopyOf(
            Comparator.comparing(root -> placeInCore.get(facts(root).get(0))), unplaced);
    roots.forEach(this::number);
  }

  static List<StepNode> of(Argument argument, StepPhrases phrases) {
    StepNodes nodes = new StepNodes(argument, phrases);
    return nodes.roots.stream().map(nodes::node).toList();
  }

  private void number(Step step) {
    ids.put(step, ++count);
    count += step.singleVersions().size();
    children.get(step).forEach(this::number);
  }

  private StepNode node(Step step) {
    List<StepNode> below = new ArrayList<>();
    for (Claim rule : step.singleVersions()) {
      int id = id(step) + 1 + below.size();
      String text = phrases.sentences().claim(rule);
      below.add(new StepNode(id, text, List.of(), rule.facts(), List.of(), List.of()));
    }
    children.get(step).forEach(child -> below.add(node(child)));
    List<Integer> see = links.get(step).stream().map(this::id).toList();
    return new StepNode(
        id(step), phrases.text(step), phrases.remarks(step), facts(step), see, below);
  }

  private List<Fact> facts(Step step) {
    return step.claim().facts().stream().filter(placeInCore::containsKey).toList();
  }

  private int id(Step step) {
    return requireNonNull(ids.get(step));
  }
}
