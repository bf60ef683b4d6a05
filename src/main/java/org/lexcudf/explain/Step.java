package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;

/** One claim of an argument, with the steps that carry it on. */
public final class Step {
  /** What a step adds to its claim. */
  public sealed interface Point {}

  /** The claim as it stands. */
  public record Stated() implements Point {}

  /** The claim rules out what the step above needs. */
  public record Objection() implements Point {}

  /**
   * Nothing matches the claim.
   *
   * @param others every package that offers one of its names
   */
  public record Unmatched(VersionSet others) implements Point {}

  /**
   * The claim is a conflict.
   *
   * @param hit those of its targets that matter here
   * @param rival a claim that could be met by one of them
   */
  public record Conflict(VersionSet hit, @Nullable Claim rival) implements Point {}

  /**
   * The claim is that a name's versions exclude each other.
   *
   * @param own the versions that the step above could use
   * @param rival a claim that could be met by other versions
   * @param disjoint whether none of the own versions meets the rival
   */
  public record VersionClash(VersionSet own, Claim rival, boolean disjoint) implements Point {}

  private final Claim claim;
  private final Point point;
  final List<Step> children = new ArrayList<>();
  final Set<Step> references = new LinkedHashSet<>();

  Step(Claim claim, Point point) {
    this.claim = claim;
    this.point = point;
  }

  /** A claim that needs something, with the remark that nothing matches if that is so. */
  static Step needing(Claim claim, Problem problem) {
    List<Item> items =
        claim.facts().stream().flatMap(fact -> fact.items(problem).stream()).toList();
    return new Step(
        claim,
        claim.targets().isEmpty() && claim.kind() != Fact.Kind.PREFER
            ? new Unmatched(VersionSet.offering(problem.universe(), items))
            : new Stated());
  }

  public Claim claim() {
    return claim;
  }

  public Point point() {
    return point;
  }

  public List<Step> children() {
    return Collections.unmodifiableList(children);
  }

  /** The steps elsewhere that carry it on too. */
  public Set<Step> references() {
    return Collections.unmodifiableSet(references);
  }
}
