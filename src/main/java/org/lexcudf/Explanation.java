package org.lexcudf;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.Refutation;
import org.lexcudf.lock.LockEdit;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Universe;
import org.lexcudf.report.text.FactText;
import org.lexcudf.report.text.FixText;
import org.lexcudf.report.text.RefutationText;
import org.lexcudf.report.text.StepNode;

/**
 * Why a problem has no solution. It is worked out when it is first read, in the time that the solve
 * had left; if that runs out, it may have only a summary.
 */
public final class Explanation {
  /**
   * One statement of the input.
   *
   * @param kind install, remove, upgrade, keep, depends, conflicts, or exclusive (all versions of a
   *     name conflict with each other)
   * @param owner the package that says it, for keep, depends and conflicts; {@link
   *     CudfProblem#describe} gives it in the ecosystem's words
   * @param index which item or clause of its list it is, from 0
   */
  public record Premise(String kind, Optional<PackageVersion> owner, int index, String text) {}

  /** One line of the argument, with the lines that carry it on. */
  public record Node(String text, List<Premise> premises, List<Node> children) {}

  /** Request items and keeps to give up, with a solution that this allows. */
  public record Remedy(String text, List<Premise> dropped, Solution solution) {
    /** The problem that is left, which the solution solves. */
    public CudfProblem problem() {
      return new CudfProblem(solution.document, solution.lockEdit);
    }
  }

  /**
   * A change that makes the problem solvable, confirmed by a solve.
   *
   * @param commands what to run or which options to add, in the ecosystem's words; none for a
   *     {@link PackageRegistry}
   * @param dangerous whether it lets go of a package that the system may not work without
   * @param solution what comes of it, which is always there
   */
  public record Suggestion(
      String text, List<String> commands, boolean dangerous, Optional<Solution> solution) {
    /**
     * The problem as the change leaves it. Its {@link CudfProblem#wishes} are the changed request.
     */
    public Optional<CudfProblem> problem() {
      return solution.map(known -> new CudfProblem(known.document, known.lockEdit));
    }
  }

  private final Supplier<RefutationText> text;

  /** What the refuted wishes say of a lock to start from. */
  private final LockEdit lockEdit;

  Explanation(Supplier<Refutation> refutation, LockEdit lockEdit) {
    this.lockEdit = lockEdit;
    this.text = Suppliers.memoize(() -> new RefutationText(refutation.get()));
  }

  private Refutation refutation() {
    return text.get().refutation;
  }

  private Universe universe() {
    return refutation().problem().universe();
  }

  /** One sentence on what cannot be done. */
  public String summary() {
    return text.get().verdict();
  }

  /** Statements of the input that cannot all hold. */
  public List<Premise> premises() {
    return premises(text.get().facts());
  }

  /** Whether it is known that the premises could hold without any one of them. */
  public boolean isMinimal() {
    return refutation().core().minimal();
  }

  /** The premises as an argument, with a root for each request item or keep that is involved. */
  public List<Node> tree() {
    return nodes(text.get().nodes());
  }

  /**
   * A tree for each further obstacle that was found, which is enough to rule the request out too.
   */
  public List<List<Node>> furtherObstacles() {
    return text.get().obstacleNodes().stream().map(this::nodes).toList();
  }

  /** The fixes that {@code lexcudf plan} prints, the best first. None drops the whole request. */
  public List<Suggestion> suggestions() {
    return text.get().suggestions().stream()
        .map(
            words ->
                new Suggestion(
                    words.text(),
                    words.commands(),
                    words.danger().isPresent(),
                    Optional.of(solution(words.fix))))
        .toList();
  }

  /** Up to three of the smallest sets of request items and keeps to give up, be it all of them. */
  public List<Remedy> remedies() {
    return refutation().fixes().found().stream()
        .map(
            fix ->
                new Remedy(
                    new FixText(fix).text(), premises(text.get().concessions(fix)), solution(fix)))
        .toList();
  }

  private Solution solution(org.lexcudf.explain.Suggestion fix) {
    List<String> dropped =
        fix.concessions().stream().flatMap(each -> each.droppedFromLock().stream()).toList();
    return new Solution(
        fix.fixed(),
        lockEdit.plus(new LockEdit(dropped, false, false, false)),
        fix.solution(),
        List.of(),
        null);
  }

  /** The explanation as {@code lexcudf plan} prints it. */
  @Override
  public String toString() {
    return String.join("\n", text.get().lines());
  }

  private List<Node> nodes(List<StepNode> steps) {
    return steps.stream()
        .map(
            step ->
                new Node(
                    String.join(", ", Iterables.concat(List.of(step.text()), step.remarks())),
                    premises(text.get().facts(step.facts())),
                    nodes(step.children())))
        .toList();
  }

  private List<Premise> premises(List<FactText> facts) {
    return facts.stream()
        .map(fact -> new Premise(fact.kind(), owner(fact.fact()), fact.index(), fact.text()))
        .toList();
  }

  private Optional<PackageVersion> owner(Fact fact) {
    return fact.kind().hasPackage()
        ? Optional.of(PackageVersion.of(universe(), fact.subject()))
        : Optional.empty();
  }

  /** Two are equal if they read the same. */
  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Explanation explanation && toString().equals(explanation.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
