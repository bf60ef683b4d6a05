package org.lexcudf.report.words;

import static java.util.Objects.requireNonNullElse;

import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.solve.TermMeasure;

/** Criteria and their measures in words. */
public final class MeasureText {
  private MeasureText() {}

  /** Such as "-new = 12, not proven (at least 9)". */
  public static String line(TermMeasure measure) {
    return measure.term().criterion() + " = " + measure.value() + ", " + status(measure);
  }

  /** The same with the {@link #title}, for people. */
  public static String titledLine(TermMeasure measure) {
    return title(measure.term()) + " = " + measure.value() + ", " + status(measure);
  }

  public static String status(TermMeasure measure) {
    if (measure.term().factor().signum() == 0) {
      return "not optimised";
    } else if (!measure.proven()) {
      String side = measure.term().maximises() ? "at most " : "at least ";
      return measure.bound() == null ? "not proven" : "not proven (" + side + measure.bound() + ")";
    } else if (measure.level().terms().size() == 1) {
      return "optimal";
    }
    return measure.level().combiner() == Criteria.Combiner.PLAIN
        ? "part of an optimal sum"
        : "part of an optimal balance";
  }

  /** A policy's plain label for a criterion, or else the criterion as the user wrote it. */
  public static String title(Term term) {
    return requireNonNullElse(term.label(), term.criterion());
  }
}
