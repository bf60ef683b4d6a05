package org.lexcudf.explain.argument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.core.VersionSet;

/** One claim of an argument, with the steps that carry it on. It refers only to earlier steps. */
public final class Step {
  /**
   * An earlier step that holds wherever this one does, and that stands against it.
   *
   * @param ruledOut the targets of this step that the rival rules out, or for a conflict, the
   *     rival's targets, all of which it rules out
   */
  public record Clash(Step rival, VersionSet ruledOut) {}

  /** None of some targets can be installed with any of some packages that an earlier step names. */
  public record PartialClash(VersionSet own, VersionSet others) {}

  /**
   * What follows from a branch and all that stands before it.
   *
   * @param subjects empty for the branch of a wish
   * @param needed the packages of which the subjects need one; none if they are ruled out
   */
  public record Conclusion(VersionSet subjects, VersionSet needed) {}

  private final Claim claim;
  private final @Nullable Step parent;
  final List<Step> children = new ArrayList<>();
  final Set<Step> references = new LinkedHashSet<>();
  final List<Clash> clashes = new ArrayList<>();
  final List<PartialClash> partialClashes = new ArrayList<>();
  final List<Claim> singleVersions = new ArrayList<>();
  VersionSet left;
  @Nullable Conclusion conclusion;

  Step(Claim claim, @Nullable Step parent) {
    this.claim = claim;
    this.parent = parent;
    this.left = claim.targets();
  }

  /** The trees as they are read, from the top down. */
  public static List<Step> inOrder(List<Step> roots) {
    return ImmutableList.copyOf(Traverser.<Step>forTree(Step::children).depthFirstPreOrder(roots));
  }

  public Claim claim() {
    return claim;
  }

  public Optional<Step> parent() {
    return Optional.ofNullable(parent);
  }

  /** The steps from its root down to itself. */
  public List<Step> path() {
    List<Step> path = parent == null ? new ArrayList<>() : parent.path();
    path.add(this);
    return path;
  }

  public List<Step> children() {
    return Collections.unmodifiableList(children);
  }

  /** The earlier steps that also follow from this one. */
  public Set<Step> references() {
    return Collections.unmodifiableSet(references);
  }

  public List<Clash> clashes() {
    return Collections.unmodifiableList(clashes);
  }

  public List<Step> rivals() {
    return Lists.transform(clashes, Clash::rival);
  }

  public List<PartialClash> partialClashes() {
    return Collections.unmodifiableList(partialClashes);
  }

  /** The claims that a name has one version at a time, which no earlier step has had a use for. */
  public List<Claim> singleVersions() {
    return Collections.unmodifiableList(singleVersions);
  }

  /**
   * The targets that matter. For a need, they are those that the clashes leave; for a conflict,
   * those that some other claim asks for.
   */
  public VersionSet left() {
    return left;
  }

  /** Whether the claim cannot hold beside its rivals, or at all. */
  public boolean isDeadEnd() {
    return claim.excludes() ? !clashes.isEmpty() : left.isEmpty();
  }

  public Optional<Conclusion> conclusion() {
    return Optional.ofNullable(conclusion);
  }
}
