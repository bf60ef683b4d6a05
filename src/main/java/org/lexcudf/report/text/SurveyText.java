package org.lexcudf.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.survey.Survey;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** The check of an archive in words, architecture by architecture. */
public final class SurveyText {
  /** By the architecture, which is empty if the archive was checked just once. */
  public final Map<String, BreakageText> parts = new LinkedHashMap<>();

  private final Survey survey;

  public SurveyText(Survey survey) {
    this.survey = survey;
    survey.parts().forEach((architecture, part) -> parts.put(architecture, new BreakageText(part)));
  }

  public String text(Palette palette) {
    List<String> sections = new ArrayList<>();
    for (Map.Entry<String, BreakageText> part : parts.entrySet()) {
      String heading = palette.bold("== " + Printable.of(part.getKey()) + " ==") + "\n";
      sections.add((part.getKey().isEmpty() ? "" : heading) + part.getValue().text(palette));
    }
    if (!survey.unchecked().isEmpty()) {
      String names = Printable.of(String.join(", ", survey.unchecked()));
      sections.add(
          Texts.join(
              Wrapping.sentence(
                  "Not checked, for lack of lists in the archive or its background: "
                      + names
                      + ".")));
    }
    if (!survey.omissions().isEmpty()) {
      sections.add("Not checked:\n  " + Printable.shortened(survey.omissions(), "\n  ") + "\n");
    }
    if (!survey.isComplete()) {
      sections.add(
          Texts.join(
              Wrapping.sentence(
                  "The check is incomplete. Mend the input, or check a part of it: give --arch, or a component's directory.")));
    }
    return String.join("\n", sections);
  }
}
