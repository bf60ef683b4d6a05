package org.lexcudf;

import java.util.List;
import org.lexcudf.report.CheckText;
import org.lexcudf.report.Rendering;
import org.lexcudf.solve.TermMeasure;

/** The verdict on some solver's answer. */
public final class CheckReport extends Report {
  private final CheckText text;

  CheckReport(CheckText text) {
    this.text = text;
  }

  @Override
  Rendering rendering() {
    return text;
  }

  /** Whether it is a solution, or rightly says that there is none. */
  public boolean isValid() {
    return text.check().isValid();
  }

  /** A sentence for each rule that it breaks. */
  public List<String> faults() {
    return List.copyOf(text.check().faults());
  }

  /**
   * What each criterion measures on it, in their order; nothing if it says that there is no
   * solution.
   */
  public List<Measure> measures() {
    return Measure.of(TermMeasure.unproven(text.criteria(), text.check().values()));
  }
}
