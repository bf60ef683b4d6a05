package org.lexcudf.base;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is complete, and meant for the person who gave it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Place place;
  private final String problem;

  public InputException(String problem) {
    super(problem);
    this.place = null;
    this.problem = problem;
  }

  public InputException(Place place, String problem, @Nullable String mend) {
    super(place + ": " + problem + "\n" + place.excerpt() + (mend == null ? "" : "\n  " + mend));
    this.place = place;
    this.problem = problem + (mend == null ? "" : ". " + mend);
  }

  public InputException causedBy(@Nullable IOException failure) {
    initCause(failure);
    return this;
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }

  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }
}
