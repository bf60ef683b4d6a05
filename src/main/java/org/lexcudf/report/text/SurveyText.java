package org.lexcudf.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.survey.Survey;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** The check of an archive in words, architecture by architecture. */
public final class SurveyText {
  /** By the architecture, which is empty if the archive was checked just once. */
  public final Map<String, BreakageText> parts = new LinkedHashMap<>();

  public final List<String> unchecked;
  public final List<String> omissions;

  public SurveyText(Survey survey) {
    survey.parts().forEach((architecture, part) -> parts.put(architecture, new BreakageText(part)));
    this.unchecked = survey.unchecked();
    this.omissions = survey.omissions();
  }

  /** Whether all that the input stands for was checked. */
  public boolean isComplete() {
    return unchecked.isEmpty() && omissions.isEmpty();
  }

  public int sum(ToIntFunction<BreakageText> count) {
    return parts.values().stream().mapToInt(count).sum();
  }

  public String text(Palette palette) {
    List<String> sections = new ArrayList<>();
    parts.forEach(
        (architecture, part) ->
            sections.add(
                (architecture.isEmpty()
                        ? ""
                        : palette.bold("== " + Printable.of(architecture) + " ==") + "\n")
                    + part.text(palette)));
    if (!unchecked.isEmpty()) {
      sections.add(
          Texts.join(
              Wrapping.sentence(
                  "Not checked, for lack of lists in the archive or its background: "
                      + Printable.of(String.join(", ", unchecked))
                      + ".")));
    }
    if (!omissions.isEmpty()) {
      sections.add("Not checked:\n  " + Printable.shortened(omissions, "\n  ") + "\n");
    }
    if (!isComplete()) {
      sections.add(
          Texts.join(
              Wrapping.sentence(
                  "The check is incomplete. Mend the input, or check a part of it: give --arch, or a component's directory.")));
    }
    return String.join("\n", sections);
  }
}
