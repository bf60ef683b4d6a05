package org.lexcudf;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.fix.Concession;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.report.argument.FixText;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.argument.StepNode;
import org.lexcudf.report.words.Sentences;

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
   * @param pkg the package that says it, for keep, depends and conflicts; for exclusive, the lowest
   *     version of the name
   * @param index which item or clause of its list it is, from 0
   */
  public record Premise(String kind, Optional<PackageInfo> pkg, int index, String text) {
    /** The subject of "why not" is a demand, and is counted apart from the request. */
    static Premise of(Fact fact, Document document) {
      boolean isSupposed = fact.kind().isEntry() && fact.isHypothetical(document.problem());
      Optional<Integer> pkg =
          fact.kind() == Fact.Kind.EXCLUSIVE
              ? Optional.of(document.problem().universe().versionAt(fact.subject(), 0))
              : Optional.of(fact.subject()).filter(any -> fact.kind().hasPackage());
      return new Premise(
          (isSupposed ? Fact.Kind.DEMAND : fact.kind()).toString(),
          pkg.map(id -> new PackageInfo(document, id)),
          isSupposed ? 0 : fact.index(),
          new Sentences(document).fact(fact));
    }

    /** The package that says it, under its name and version in CUDF. */
    public Optional<PackageVersion> owner() {
      return pkg.filter(any -> !kind.equals(Fact.Kind.EXCLUSIVE.toString())).map(PackageInfo::id);
    }

    private record Stated(
        String kind, @InJson(InJson.INLINE) Optional<Object> subject, int index, String text) {}

    private record Name(@InJson("package") String cudfName, String name) {}

    Object fields() {
      Optional<Object> subject =
          pkg.map(info -> owner().isPresent() ? info : new Name(info.id().name(), info.label()));
      return new Stated(kind, subject, index, text);
    }
  }

  /**
   * One line of the argument, with the lines that carry it on.
   *
   * @param id its number within the tree
   * @param statement what it states
   * @param remarks the other side of a clash, and what its branch concludes
   * @param see the ids of the nodes elsewhere that carry it on, or that it clashes with
   * @param premises those that it states
   */
  public record Node(
      int id,
      @InJson("text") String statement,
      List<String> remarks,
      List<Integer> see,
      List<Node> children,
      @InJson(InJson.ABSENT) List<Premise> premises) {
    /** The whole line. */
    public String text() {
      return String.join(", ", Iterables.concat(List.of(statement), remarks));
    }
  }

  /**
   * A change that makes the problem solvable, confirmed by a solve.
   *
   * @param result what comes of it, in a few words
   * @param dropped the entries and keeps that give way; none for a setting of apt
   * @param actions those of its solution
   * @param commands what to run or which options to add, in the ecosystem's words; none for a
   *     {@link PackageRegistry}
   * @param dangerous whether it lets go of a package that the system may not work without
   * @param solution what comes of it, which is always there
   */
  public record Suggestion(
      String text,
      String result,
      @InJson("drop") List<Premise> dropped,
      @InJson("changes") List<PackageAction> actions,
      List<String> commands,
      boolean dangerous,
      @InJson(InJson.ABSENT) Optional<Solution> solution) {
    /**
     * The problem as the change leaves it. Its {@link CudfProblem#wishes} are the changed request.
     */
    public Optional<CudfProblem> problem() {
      return solution.map(known -> new CudfProblem(known.document, known.lockEdit));
    }
  }

  private record Fields(
      String summary,
      boolean minimal,
      List<Premise> facts,
      List<Node> tree,
      List<List<Node>> obstacles,
      List<String> notes,
      List<Suggestion> suggestions) {}

  private final Supplier<RefutationText> text;

  /** What the refuted wishes say of a lock to start from. */
  private final RequestText lockEdit;

  Explanation(Supplier<Refutation> refutation, RequestText lockEdit) {
    this.lockEdit = lockEdit;
    this.text = Suppliers.memoize(() -> new RefutationText(refutation.get()));
  }

  RefutationText words() {
    return text.get();
  }

  Object fields() {
    List<String> notes = words().notesForPrograms();
    return new Fields(
        summary(), isMinimal(), premises(), tree(), furtherObstacles(), notes, suggestions());
  }

  /** One sentence on what cannot be done. */
  public String summary() {
    return words().verdict();
  }

  /** Statements of the input that cannot all hold. */
  public List<Premise> premises() {
    return premises(words().refutation.core().facts());
  }

  /** Whether it is known that the premises could hold without any one of them. */
  public boolean isMinimal() {
    return words().refutation.core().minimal();
  }

  /** The premises as an argument, with a root for each request item or keep that is involved. */
  public List<Node> tree() {
    return nodes(words().nodes());
  }

  /**
   * A tree for each further obstacle that was found, which is enough to rule the request out too.
   */
  public List<List<Node>> furtherObstacles() {
    return words().obstacleNodes().stream().map(this::nodes).toList();
  }

  /** The fixes that {@code lexcudf plan} prints, the best first. None drops the whole request. */
  public List<Suggestion> suggestions() {
    return words().suggestions().stream().map(this::suggestion).toList();
  }

  private Suggestion suggestion(FixText words) {
    List<Concession> concessions = words.fix().concessions();
    List<String> dropped =
        concessions.stream().flatMap(each -> each.droppedFromLock().stream()).toList();
    RequestText edit = lockEdit.with(RequestText.Part.DROP, dropped);
    Solution solution =
        new Solution(
            words.fix().fixed(), edit, words.fix().solution(), List.of(), Optional.empty());
    return new Suggestion(
        words.text(),
        words.result(),
        concessions.stream().map(each -> Premise.of(each.fact(), each.document())).toList(),
        words.fix().changes().stream()
            .map(change -> PackageAction.of(solution.document, change))
            .toList(),
        words.commands(),
        words.danger().isPresent(),
        Optional.of(solution));
  }

  /** The explanation as {@code lexcudf plan} prints it. */
  @Override
  public String toString() {
    return String.join("\n", words().lines());
  }

  private List<Node> nodes(List<StepNode> steps) {
    return steps.stream().map(this::node).toList();
  }

  private Node node(StepNode step) {
    List<String> remarks = List.copyOf(step.remarks());
    List<Node> children = nodes(step.children());
    return new Node(step.id(), step.text(), remarks, step.see(), children, premises(step.facts()));
  }

  private List<Premise> premises(List<Fact> facts) {
    return facts.stream().map(fact -> Premise.of(fact, words().refutation.document())).toList();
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
