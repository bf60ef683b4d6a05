package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Fact;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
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
   * @param nearMisses the packages that offer what it asks for, and why they do not meet it
   */
  public record Unmatched(List<NearMiss> nearMisses) implements Point {}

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

  /** A claim that needs something, with its near misses if nothing matches. */
  static Step needing(Claim claim, Problem problem) {
    if (!claim.targets().isEmpty() || claim.kind() == Fact.Kind.PREFER) {
      return new Step(claim, new Stated());
    }
    Map<String, Origin> byText = new LinkedHashMap<>();
    for (Fact fact : claim.facts()) {
      Origin origin = fact.origin(problem);
      byText.putIfAbsent(origin.text(), origin);
    }
    return new Step(
        claim,
        new Unmatched(
            byText.values().stream()
                .flatMap(origin -> origin.nearMisses().stream())
                .distinct()
                .toList()));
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

  /** The steps elsewhere in the argument that also follow from this one. */
  public Set<Step> references() {
    return Collections.unmodifiableSet(references);
  }
}
