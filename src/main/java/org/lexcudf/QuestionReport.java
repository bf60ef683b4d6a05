package org.lexcudf;

import com.google.common.base.Ascii;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.plan.WhatIf;
import org.lexcudf.explain.plan.Why;
import org.lexcudf.explain.plan.WhyNot;
import org.lexcudf.report.picture.Dot;
import org.lexcudf.report.picture.Graphs;
import org.lexcudf.report.text.QuestionText;
import org.lexcudf.report.words.Palette;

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
   * @param label what the text calls it, if it is a criterion of a policy
   * @param from its value in the plan
   * @param to its value in the alternative
   */
  public record Difference(
      String criterion, @InJson("label?") Optional<String> label, BigInteger from, BigInteger to) {}

  private final Finding finding;
  private final Optional<QuestionText> text;
  private final Questions questions;

  QuestionReport(Finding finding, Questions questions) {
    super(questions.refusal(finding));

    this.finding = finding;
    this.text = QuestionText.of(finding);
    this.questions = questions;
  }

  @Override
  String text(Palette palette) {
    return text.orElseThrow().text(palette);
  }

  private record Fields(
      Status status,
      List<String> text,
      List<Difference> differences,
      Optional<Explanation> explanation) {}

  @Override
  String json() {
    return ReportJson.of(
        new Fields(status(), text.orElseThrow().lines(), differences(), explanation()));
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
    return text.map(QuestionText::alternative).flatMap(WhatIf::solution).map(questions::solution);
  }

  /** The price of the alternative, in the order of the criteria. */
  public List<Difference> differences() {
    return text.map(QuestionText::alternative).map(WhatIf::differences).orElse(List.of()).stream()
        .map(QuestionReport::difference)
        .toList();
  }

  private static Difference difference(WhatIf.Difference found) {
    Optional<String> label = Optional.ofNullable(found.term().label());
    return new Difference(found.term().criterion(), label, found.from(), found.to());
  }

  /** Why the package is impossible, or why the problem has no solution. */
  public Optional<Explanation> explanation() {
    return refusal.or(
        () ->
            text.map(QuestionText::refutation)
                .map(partial -> questions.explanation(partial.refutation)));
  }

  /** A graph for Graphviz. */
  public String toDot() {
    if (refusal.isPresent()) {
      return Dot.of(Graphs.of(refusal.get().words()));
    }
    return Dot.of(finding instanceof Why why ? Graphs.of(why) : Graphs.of((WhyNot) finding));
  }
}
