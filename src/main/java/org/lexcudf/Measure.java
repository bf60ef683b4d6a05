package org.lexcudf;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.solve.TermMeasure;

/** What one criterion measures on a solution. */
public final class Measure {
  private final TermMeasure measure;

  private Measure(TermMeasure measure) {
    this.measure = measure;
  }

  static List<Measure> of(List<TermMeasure> measures) {
    return measures.stream().map(Measure::new).toList();
  }

  /** The criterion with its sign, such as {@code "-removed"}. */
  public String criterion() {
    return measure.term().criterion();
  }

  /** The value, before any sign or weight is applied. */
  public BigInteger value() {
    return measure.value();
  }

  /** Whether the solution is known to be optimal by the criteria up to and including this one. */
  public boolean isProven() {
    return measure.proven();
  }

  /** If it is not proven: the best value that an optimal solution can have, where that is known. */
  public Optional<BigInteger> bound() {
    return Optional.ofNullable(measure.bound());
  }

  @Override
  public String toString() {
    return MeasureText.line(measure);
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Only a measure of a search has a proof to speak of. */
  record Fields(
      String criterion,
      @InJson("label?") @Nullable String label,
      BigInteger value,
      @InJson(InJson.INLINE) @Nullable Proof proof) {}

  private record Proof(boolean proven, String status, Optional<BigInteger> bound) {}

  Fields fields() {
    Proof proof = new Proof(isProven(), MeasureText.status(measure), bound());
    return new Fields(criterion(), measure.term().label(), value(), proof);
  }

  Fields fieldsWithoutProof() {
    return new Fields(criterion(), measure.term().label(), value(), null);
  }
}
