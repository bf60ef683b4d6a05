package org.lexcudf.model;

import org.jspecify.annotations.Nullable;

/** An entry of a request or an item of a preference: the packages that it means, and its origin. */
public final class Requirement {
  private final Candidates candidates;
  private final Origin origin;
  private final @Nullable Requirement wider;
  private final boolean hypothetical;

  public Requirement(Candidates candidates, Origin origin) {
    this(candidates, origin, null, false);
  }

  private Requirement(
      Candidates candidates, Origin origin, @Nullable Requirement wider, boolean hypothetical) {
    this.candidates = candidates;
    this.origin = origin;
    this.wider = wider;
    this.hypothetical = hypothetical;
  }

  public Candidates candidates() {
    return candidates;
  }

  public Origin origin() {
    return origin;
  }

  /** What the requirement comes to once an ecosystem has chosen one package for it. */
  public Requirement narrowedTo(Candidates chosen, Origin chosenOrigin) {
    return new Requirement(chosen, chosenOrigin, this, hypothetical);
  }

  public boolean isNarrowed() {
    return wider != null;
  }

  /** The requirement that it was narrowed from, or else itself. */
  public Requirement asAsked() {
    return wider == null ? this : wider.asAsked();
  }

  /** The same requirement as the subject of "why not", which no fix may give up. */
  public Requirement asHypothesis() {
    return new Requirement(candidates, origin, wider, true);
  }

  public boolean isHypothetical() {
    return hypothetical;
  }

  @Override
  public String toString() {
    return origin.text();
  }
}
