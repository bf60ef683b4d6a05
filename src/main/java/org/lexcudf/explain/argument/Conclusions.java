package org.lexcudf.explain.argument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/** Ends each long branch with what follows from it, where that can be proven. */
final class Conclusions {
  private static final int LONG_BRANCH = 4;

  /** A larger argument is cut short when it is shown, so its later branches are not seen. */
  private static final int MAX_STEPS = 400;

  private final Universe universe;
  private final List<Claim> singleVersions;
  private final ClaimSolver solver;

  Conclusions(List<Claim> claims, Problem problem) {
    this.universe = problem.universe();
    this.singleVersions =
        claims.stream().filter(claim -> claim.kind() == Fact.Kind.EXCLUSIVE).toList();
    this.solver = new ClaimSolver(problem);
  }

  void draw(List<Step> roots) {
    List<Step> all = Step.inOrder(roots);
    for (int i = 0; i < Math.min(all.size(), MAX_STEPS) && !solver.isExhausted(); i++) {
      Step top = all.get(i);
      if (startsABranch(top, roots)) {
        List<Step> branch = Step.inOrder(List.of(top));
        if (branch.size() >= LONG_BRANCH) {
          top.conclusion = conclude(branch, all.subList(0, i + branch.size()));
        }
      }
    }
  }

  /** The last tree gets no conclusion, since that would only repeat the verdict. */
  private static boolean startsABranch(Step step, List<Step> roots) {
    return step.parent()
        .map(parent -> parent.children.size() > 1)
        .orElse(step != Iterables.getLast(roots));
  }

  private Step.@Nullable Conclusion conclude(List<Step> branch, List<Step> soFar) {
    Step top = branch.get(0);
    // The steps above the branch are left out. With them, the premises of the last branch would
    // contradict each other, and anything would follow.
    List<Step> leading = top.parent().map(Step::path).orElse(List.of());
    List<Claim> premises = new ArrayList<>(singleVersions);
    soFar.stream()
        .filter(step -> !leading.contains(step))
        .forEach(step -> premises.add(step.claim()));
    VersionSet none = VersionSet.of(universe, List.of());
    VersionSet subjects = top.claim().kind().isWish() ? none : top.claim().subjects();
    if (!subjects.isEmpty() && solver.forces(premises, subjects, none)) {
      return new Step.Conclusion(subjects, none);
    }
    List<Step> ends = new ArrayList<>(branch);
    ends.removeIf(
        step -> !step.children.isEmpty() || !step.references.isEmpty() || step.claim().excludes());
    VersionSet needed = VersionSet.union(universe, Lists.transform(ends, Step::left));
    return needed.names().size() == 1 && solver.forces(premises, subjects, needed)
        ? new Step.Conclusion(subjects, needed)
        : null;
  }
}
