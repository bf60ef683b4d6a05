package org.lexcudf.report;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.Check;
import org.lexcudf.explain.Diff;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.Ties;
import org.lexcudf.explain.Why;
import org.lexcudf.explain.WhyNot;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockWriter;
import org.lexcudf.report.json.Json;
import org.lexcudf.report.json.TiesJson;
import org.lexcudf.report.picture.Dot;
import org.lexcudf.report.picture.FrontPlot;
import org.lexcudf.report.picture.Graphs;
import org.lexcudf.report.picture.Html;
import org.lexcudf.report.text.CheckText;
import org.lexcudf.report.text.DiffText;
import org.lexcudf.report.text.FrontText;
import org.lexcudf.report.text.Palette;
import org.lexcudf.report.text.PlanText;
import org.lexcudf.report.text.QuestionText;
import org.lexcudf.report.text.RefutationText;
import org.lexcudf.report.text.SurveyText;
import org.lexcudf.report.text.TiesText;
import org.lexcudf.solve.Front;

/**
 * The answer to a question, in each form that it can take. A form is made only when it is asked
 * for.
 */
public final class Rendering {
  private final boolean yes;
  private final Function<Palette, String> text;
  private final Supplier<String> json;
  private final @Nullable Supplier<String> picture;
  private final @Nullable UnaryOperator<String> html;

  private Rendering(
      boolean yes,
      Function<Palette, String> text,
      Supplier<String> json,
      @Nullable Supplier<String> picture,
      @Nullable UnaryOperator<String> html) {
    this.yes = yes;
    this.text = text;
    this.json = json;
    this.picture = picture;
    this.html = html;
  }

  public static Rendering of(Finding finding) {
    if (finding instanceof Plan plan) {
      PlanText words = new PlanText(plan);
      return new Rendering(
          true,
          words::text,
          () -> Json.plan(words),
          () -> Dot.of(Graphs.of(plan.causes(), plan.changes(), words.labels)),
          source -> Html.plan(words, source));
    } else if (finding instanceof Refutation refutation) {
      RefutationText words = new RefutationText(refutation);
      return new Rendering(
          false,
          words::text,
          () -> Json.refutation(words),
          () -> Dot.of(Graphs.of(words)),
          source -> Html.refutation(words, source));
    } else if (finding instanceof Ties ties) {
      TiesText words = new TiesText(ties);
      return new Rendering(true, words::text, () -> TiesJson.of(words), null, null);
    }
    QuestionText words = QuestionText.of(finding).orElseThrow();
    return new Rendering(
        true,
        words::text,
        () -> Json.question(words),
        () -> Dot.of(finding instanceof Why why ? Graphs.of(why) : Graphs.of((WhyNot) finding)),
        null);
  }

  public static Rendering of(Check check) {
    return new Rendering(
        check.isValid(),
        palette -> new CheckText(check).text(),
        () -> Json.check(check),
        null,
        null);
  }

  public static Rendering of(Diff diff) {
    DiffText words = new DiffText(diff);
    return new Rendering(
        diff.first().isValid() && diff.second().isValid(),
        words::text,
        () -> Json.diff(words),
        null,
        null);
  }

  public static Rendering of(SurveyText words) {
    return new Rendering(
        words.sum(part -> part.byCause.size()) == 0 && words.isComplete(),
        words::text,
        () -> Json.survey(words),
        null,
        null);
  }

  /** A lock is the same text for people and for programs. */
  public static Rendering of(Lock lock) {
    return new Rendering(
        true, palette -> LockWriter.write(lock), () -> LockWriter.write(lock), null, null);
  }

  public static Rendering of(Front front) {
    return new Rendering(
        !front.points().isEmpty(),
        new FrontText(front)::text,
        () -> Json.front(front),
        () -> FrontPlot.svg(front),
        null);
  }

  /** False if the answer is no: there is no solution, or something is invalid or broken. */
  public boolean isYes() {
    return yes;
  }

  public String text(Palette palette) {
    return text.apply(palette);
  }

  public String json() {
    return json.get();
  }

  /** The picture in Graphviz's language, or for a front in SVG. Not every answer has one. */
  public String picture() {
    return requireNonNull(picture, "it has no picture").get();
  }

  /** A page that calls the input by the given name. Only a plan and a refutation have one. */
  public String html(String source) {
    return requireNonNull(html, "it has no page").apply(source);
  }
}
