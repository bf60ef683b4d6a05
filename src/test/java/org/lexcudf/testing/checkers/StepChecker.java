package org.lexcudf.testing.checkers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.testing.checkers.ExplanationChecker.set;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.argument.Step;
import org.lexcudf.model.request.Fact;

/**
 * Checks the order of an argument's steps, and has an oracle confirm all that they add to their
 * claims.
 */
final class StepChecker {
  interface Oracle {
    /**
     * Whether the claims can hold with a package of each present set, and with none of the absent.
     */
    boolean canHold(List<Claim> claims, List<Set<Integer>> present, Set<Integer> absent);
  }

  private final Oracle oracle;
  private final List<Step> steps;
  private final List<Claim> singleVersions;
  private final List<Claim> conflicts;

  StepChecker(Argument argument, Oracle oracle) {
    this.oracle = oracle;
    this.steps = Step.inOrder(argument.roots());
    this.singleVersions =
        argument.claims().stream().filter(claim -> claim.kind() == Fact.Kind.EXCLUSIVE).toList();
    this.conflicts =
        argument.claims().stream().filter(claim -> claim.kind() == Fact.Kind.CONFLICTS).toList();
  }

  void check() {
    Set<Step> earlier = new HashSet<>();
    Set<Integer> introduced = new HashSet<>();
    for (Step step : steps) {
      Claim claim = step.claim();
      assertTrue(earlier.containsAll(step.references()), "a step cites a later one");
      assertTrue(
          earlier.containsAll(Lists.transform(step.clashes(), Step.Clash::rival)),
          "a rival comes later");
      assertTrue(
          claim.kind().isWish()
              ? step.parent().isEmpty()
              : !Collections.disjoint(introduced, set(claim.subjects())),
          "a package is spoken of before it is introduced");
      checkClashes(step);
      step.partialClashes().forEach(partial -> checkPartialClash(partial, step));
      step.conclusion().ifPresent(conclusion -> checkConclusion(conclusion, step));
      earlier.add(step);
      introduced.addAll(set(claim.targets()));
    }
  }

  private void checkClashes(Step step) {
    Claim claim = step.claim();
    Set<Integer> left = new HashSet<>(set(claim.targets()));
    for (Step.Clash clash : step.clashes()) {
      Claim rival = clash.rival().claim();
      List<Set<Integer>> present = new ArrayList<>(binding(rival));
      present.addAll(claim.excludes() ? binding(claim) : List.of(set(clash.ruledOut())));
      assertFalse(clash.ruledOut().isEmpty());
      assertFalse(
          oracle.canHold(
              with(singleVersions, claim.excludes() ? List.of(claim, rival) : List.of(rival)),
              present,
              Set.of()),
          "the two sides of a clash can both hold");
      left.removeAll(set(clash.ruledOut()));
    }
    if (claim.excludes()) {
      assertTrue(set(claim.targets()).containsAll(set(step.left())));
    } else {
      assertEquals(left, set(step.left()));
    }
  }

  /** What has to be installed for a claim to bind. */
  private static List<Set<Integer>> binding(Claim claim) {
    if (!claim.kind().isRelation()) {
      return List.of();
    }
    return Stream.concat(Stream.of(claim.subjects()), claim.conditions().stream())
        .map(ExplanationChecker::set)
        .toList();
  }

  private void checkPartialClash(Step.PartialClash partial, Step step) {
    assertTrue(!partial.own().isEmpty() && !partial.others().isEmpty());
    assertTrue(set(step.left()).containsAll(set(partial.own())));
    assertFalse(
        oracle.canHold(
            with(singleVersions, conflicts),
            List.of(set(partial.own()), set(partial.others())),
            Set.of()),
        "packages that are said to clash can be installed together");
  }

  private void checkConclusion(Step.Conclusion conclusion, Step top) {
    int end = steps.indexOf(top) + Step.inOrder(List.of(top)).size();
    List<Step> leading = top.parent().map(Step::path).orElse(List.of());
    List<Claim> premises =
        with(
            singleVersions,
            steps.subList(0, end).stream()
                .filter(step -> !leading.contains(step))
                .map(Step::claim)
                .toList());
    assertTrue(oracle.canHold(premises, List.of(), Set.of()), "anything would follow");
    assertFalse(
        oracle.canHold(
            premises,
            conclusion.subjects().isEmpty() ? List.of() : List.of(set(conclusion.subjects())),
            set(conclusion.needed())),
        "a conclusion does not follow");
  }

  private static List<Claim> with(List<Claim> some, List<Claim> more) {
    return ImmutableList.copyOf(Iterables.concat(some, more));
  }
}
