package org.lexcudf;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.format.PbFile;

/**
 * A value for each variable of a {@link PbInstance}. It has been checked against the constraints.
 */
public final class PbModel {
  private final PbFile file;
  private final Model model;

  PbModel(PbFile file, Model model) {
    this.file = file;
    this.model = model;
  }

  /**
   * Whether a literal is true. It is written as in the file, such as {@code "~x1"} or {@code "-1"}.
   *
   * @throws InvalidInputException if the file has no such literal
   */
  public boolean isTrue(String literal) {
    return model.isTrue(InvalidInputException.translating(() -> file.parseLiteral(literal)));
  }

  /** The value of each objective, in the file's order. */
  public List<BigInteger> values() {
    return file.objectives.stream().map(objective -> objective.valueIn(model)).toList();
  }

  /** The "v" line that the command line prints. */
  @Override
  public String toString() {
    return file.valueLine(model);
  }

  /** Two are equal if they have the same "v" line. */
  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof PbModel that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
