package org.lexcudf.base;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is complete, and meant for the person who gave it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Place place;

  public InputException(String problem) {
    super(problem);
    this.place = null;
  }

  public InputException(Place place, String problem, @Nullable String mend) {
    super(place + ": " + problem + "\n" + place.excerpt() + (mend == null ? "" : "\n  " + mend));
    this.place = place;
  }

  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }
}
