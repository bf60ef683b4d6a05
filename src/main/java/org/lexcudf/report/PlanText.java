package org.lexcudf.report;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.explain.Plan;
import org.lexcudf.model.Change;
import org.lexcudf.model.Preference;
import org.lexcudf.solve.TermMeasure;

/** A plan: its changes and its measures. */
public record PlanText(Plan plan, Labels labels) implements Rendering {
  @Override
  public boolean isYes() {
    return true;
  }

  @Override
  public String text(Palette palette) {
    List<Change> changes = labels.sorted(plan.changes());
    List<String> aligned = Columns.align(changes.stream().map(this::cells).toList());
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      Change.Kind kind = changes.get(i).kind();
      lines.add(palette.of(kind, Strings.padEnd(kind.toString(), 10, ' ')) + " " + aligned.get(i));
    }
    if (!lines.isEmpty()) {
      lines.add("");
    }
    lines.add(palette.bold(headline()));
    List<TermMeasure> measures = plan.solved().measures();
    aligned =
        Columns.align(
            measures.stream()
                .map(measure -> List.of(measure.term().label(), measure.value().toString(), "."))
                .toList());
    for (int i = 0; i < measures.size(); i++) {
      String cells = aligned.get(i).substring(0, aligned.get(i).length() - 1);
      lines.add("  " + cells + palette.proven(measures.get(i).proven(), measures.get(i).status()));
    }
    List<Preference> preferences = plan.task().problem().preferences();
    for (int i = 0; i < preferences.size(); i++) {
      lines.add(
          (i == 0 ? "\n" : "")
              + "Met to degree "
              + plan.solved().degrees().get(i)
              + " of "
              + preferences.get(i).formula().degrees()
              + ": "
              + preferences.get(i).text());
    }
    return Texts.join(lines);
  }

  private List<String> cells(Change change) {
    boolean both = !change.before().isEmpty() && !change.after().isEmpty();
    return List.of(
        labels.name(change.name()),
        labels.versions(change.before().isEmpty() ? change.after() : change.before()),
        both ? "-> " + labels.versions(change.after()) : "");
  }

  String headline() {
    List<Change> changes = plan.changes();
    return (changes.isEmpty() ? "Nothing to change" : Labels.summary(changes))
        + (plan.solved().cutShort() == null
            ? "."
            : ". The search was cut short, so there may be a better plan.");
  }

  /** What calls for the change of a name. */
  public String reason(int name) {
    return new Sentences(plan.task().problem(), labels).reason(plan.causes().of(name).reason());
  }

  @Override
  public String json() {
    return Json.plan(plan, labels);
  }

  @Override
  public String picture() {
    return Dot.of(Graphs.of(plan.causes(), plan.changes(), labels));
  }

  @Override
  public String html(String source) {
    return Html.plan(plan, labels, source);
  }
}
