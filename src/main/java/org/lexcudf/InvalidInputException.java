package org.lexcudf;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;

/**
 * A document, request or criteria string that cannot be used. The message is meant for people. If
 * reading failed, the cause is the {@link IOException}.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The line, or 0. */
  private final int line;

  /** The column, or 0. */
  private final int column;

  InvalidInputException(InputException cause) {
    this(cause.getMessage(), cause);
  }

  InvalidInputException(@Nullable String message, InputException cause) {
    super(message, cause.getCause() instanceof IOException failure ? failure : cause);
    line = cause.place().map(place -> Ints.saturatedCast(place.line())).orElse(0);
    column = cause.place().map(Place::column).orElse(0);
  }

  static <T> T translating(Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InvalidInputException(e);
    }
  }

  /** The line of the fault, counted from 1, or 0 if it has no single place. */
  public int line() {
    return line;
  }

  /** The column of the fault, counted from 1, or 0 if it has no single place. */
  public int column() {
    return column;
  }
}
