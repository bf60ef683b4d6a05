package org.lexcudf.report.text;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.plan.Omission;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.explain.plan.WhatIf;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.words.Columns;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Sentences;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;
import org.lexcudf.solve.TermMeasure;

/** A plan: its changes and its measures. */
public record PlanText(Plan plan, Labels labels) {
  private static final int REASON_LINES = 12;

  public PlanText(Plan plan) {
    this(plan, Labels.of(plan.document()));
  }

  public String text(Palette palette) {
    List<String> lines = changeLines(palette);
    if (!lines.isEmpty()) {
      lines.add("");
    }
    lines.add(palette.bold(headline()));
    lines.addAll(measureLines(palette));
    for (List<String> paragraph :
        List.of(sweepLines(), preferenceLines(), omissions(), keptBack())) {
      if (!paragraph.isEmpty()) {
        lines.add("");
        lines.addAll(paragraph);
      }
    }
    return Texts.join(lines);
  }

  private List<String> changeLines(Palette palette) {
    List<Change> changes = labels.sorted(plan.changes());
    List<String> aligned = Columns.align(changes.stream().map(labels::cells).toList());
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      Change.Kind kind = changes.get(i).kind();
      lines.add(palette.of(kind, Strings.padEnd(kind.toString(), 10, ' ')) + " " + aligned.get(i));
    }
    return lines;
  }

  /** Only the last column is coloured, so the colour codes cannot shift any other. */
  private List<String> measureLines(Palette palette) {
    List<List<String>> rows = new ArrayList<>();
    for (TermMeasure measure : plan.notableMeasures()) {
      String status = palette.proven(measure.proven(), MeasureText.status(measure));
      rows.add(
          List.of("  " + MeasureText.title(measure.term()), measure.value().toString(), status));
    }
    return Columns.align(rows);
  }

  private List<String> sweepLines() {
    Universe universe = labels.universe();
    long count =
        plan.solved().swept().stream()
            .filter(pkg -> universe.isNameInstalled(universe.nameOf(pkg)))
            .count();
    String rest = " of the removed packages any more; the measures do not count that.";
    return count == 0 ? List.of() : Wrapping.sentence("Nothing needs " + count + rest);
  }

  public List<String> keptBack() {
    return new KeptBackText(plan.document()).lines(plan.keptBack());
  }

  private List<String> preferenceLines() {
    List<Preference> preferences = plan.task().problem().preferences();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < preferences.size(); i++) {
      Preference each = preferences.get(i);
      int degree = plan.solved().degrees().get(i);
      lines.add("Met to degree " + degree + " of " + each.formula().degrees() + ": " + each.text());
    }
    return lines;
  }

  /** The optional entries that are left out, the first few with their reasons. */
  public List<String> omissions() {
    List<String> lines = new ArrayList<>();
    List<String> unexplained = new ArrayList<>();
    for (Omission omission : plan.omissions()) {
      List<String> reason = reason(omission);
      lines.addAll(reason);
      if (reason.isEmpty()) {
        unexplained.add(labels.nameOf(omission.pkg()));
      }
    }
    if (!unexplained.isEmpty()) {
      String names = String.join(", ", unexplained);
      lines.addAll(
          Wrapping.sentence("Also left out, for reasons that why-not gives: " + names + "."));
    }
    return lines;
  }

  /** Why an optional entry is left out. There are no lines if that was not looked into. */
  public List<String> reason(Omission omission) {
    String opening = "The optional " + labels.pkg(omission.pkg()) + " is left out";
    Refutation refutation = omission.refutation();
    if (refutation != null) {
      List<String> lines = Wrapping.sentence(opening + ", because:");
      lines.addAll(new RefutationText(refutation).tree("  ", REASON_LINES));
      return lines;
    }
    WhatIf with = omission.with();
    return with == null
        ? List.of()
        : Wrapping.sentence(opening + ". Installing it " + QuestionText.judgement(with));
  }

  public String headline() {
    List<Change> changes = plan.changes();
    return (changes.isEmpty() ? "Nothing to change" : Labels.summary(changes))
        + (plan.solved().cutShort() == null
            ? "."
            : ". The search was cut short, so there may be a better plan.");
  }

  /** What calls for the change of a name. */
  public String reason(int name) {
    return new Sentences(plan.document()).trigger(plan.causes().of(name).trigger());
  }
}
