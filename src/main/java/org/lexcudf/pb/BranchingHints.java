package org.lexcudf.pb;

import org.lexcudf.base.IntList;

/** Which of several equally good models a person would expect. */
public final class BranchingHints {
  /** Literals to make true where possible, the dearest first. */
  public final IntList wishes = new IntList();

  /**
   * The problem's clauses that are choices: the first literal is the negation of a condition, and
   * the others are the ways to meet it, the best first.
   */
  public final IntList choices = new IntList();

  /** Literals to leave false unless they are needed, the likeliest to be needed first. */
  public final IntList optional = new IntList();
}
