package org.lexcudf;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexcudf.explain.Check;
import org.lexcudf.report.text.CheckText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.solve.TermMeasure;

/** The verdict on some solver's answer. */
public final class CheckReport extends Report {
  private final Check check;

  CheckReport(Check check) {
    this.check = check;
  }

  @Override
  boolean isYes() {
    return isValid();
  }

  @Override
  String text(Palette palette) {
    return new CheckText(check).text();
  }

  private record Fields(
      String status,
      boolean valid,
      boolean fail,
      List<String> faults,
      List<Measure.Fields> measures) {}

  @Override
  String json() {
    return ReportJson.of(fields());
  }

  Object fields() {
    String status = isValid() ? "valid" : "invalid";
    List<Measure.Fields> measures = Lists.transform(measures(), Measure::fieldsWithoutProof);
    return new Fields(status, isValid(), check.installation() == null, faults(), measures);
  }

  /** Whether it is a solution, or rightly says that there is none. */
  public boolean isValid() {
    return check.isValid();
  }

  /** A sentence for each rule that it breaks. */
  public List<String> faults() {
    return new CheckText(check).faults();
  }

  /**
   * What each criterion measures on it, in their order; nothing if it says that there is no
   * solution.
   */
  public List<Measure> measures() {
    return Measure.of(TermMeasure.unproven(check.task().criteria(), check.values()));
  }
}
