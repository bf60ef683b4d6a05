package org.lexcudf;

import com.google.common.base.Ascii;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.WhatIf;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.QuestionText;

/** The answer to {@link Solver#why} or {@link Solver#whyNot}. */
public final class QuestionReport extends Report {
  /** The short answer. */
  public enum Status {
    /** Why: the plan changes the package. */
    CHANGED,
    /** Why: it is installed, and stays. */
    UNCHANGED,
    /** Why: it is not installed, and does not come. */
    ABSENT,
    /** Why not: the plan has it. */
    PRESENT,
    /** Why not: an equally good solution has it. */
    EQUAL,
    /** Why not: only worse solutions have it. */
    WORSE,
    /** Why not: no solution has it. */
    IMPOSSIBLE,
    /** Why not: the search was cut short. */
    UNKNOWN,
    /** The problem itself has no solution. */
    UNSATISFIABLE,
    /** Why not: asking for it allows a better solution, as when that overrides a hold. */
    BETTER
  }

  /**
   * A criterion that the alternative measures differently.
   *
   * @param criterion with its sign
   * @param from its value in the plan
   * @param to its value in the alternative
   */
  public record Difference(String criterion, BigInteger from, BigInteger to) {}

  private final Finding finding;
  private final Optional<QuestionText> text;
  private final Call call;

  QuestionReport(Finding finding, Call call) {
    finding.complete();
    this.finding = finding;
    this.text = QuestionText.of(finding);
    this.call = call;
  }

  @Override
  Rendering rendering() {
    return Rendering.of(finding);
  }

  /** The short answer. */
  public Status status() {
    return text.map(answer -> Status.valueOf(Ascii.toUpperCase(answer.status())))
        .orElse(Status.UNSATISFIABLE);
  }

  /** For "why": the facts that lead to the package, from the first cause down. */
  public List<String> chain() {
    return text.map(answer -> List.copyOf(answer.chain())).orElse(List.of());
  }

  /** The best solution that leaves the package alone, or for "why not", that has it. */
  public Optional<Solution> alternative() {
    return text.map(QuestionText::alternative).flatMap(WhatIf::solution).map(call::solution);
  }

  /** The price of the alternative, in the order of the criteria. */
  public List<Difference> differences() {
    return text.map(QuestionText::differences).orElse(List.of()).stream()
        .map(each -> new Difference(each.term().criterion(), each.from(), each.to()))
        .toList();
  }

  /** Why the package is impossible, or why the problem has no solution. */
  public Optional<Explanation> explanation() {
    Optional<Refutation> refutation =
        finding instanceof Refutation whole
            ? Optional.of(whole)
            : text.map(QuestionText::refutation).map(partial -> partial.refutation);
    return refutation.map(found -> new Explanation(() -> found, call.lockEdit));
  }

  /** A graph for Graphviz. */
  public String toDot() {
    return rendering().picture();
  }
}
