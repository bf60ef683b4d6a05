package org.lexcudf.optimize.core;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexcudf.pb.encode.Totalizer;

/** A literal that should hold, and what it costs if it does not. */
final class SoftLiteral {
  static final int NOT_ASSUMED = -1;

  final int literal;

  /** What is left of the cost, after the shares that cores have claimed. */
  BigInteger weight;

  /** If not null, the literal says that fewer than {@link #count} of its inputs are true. */
  final @Nullable Totalizer counter;

  final int count;

  /** The soft literal for one more input of the counter, once it exists. */
  @Nullable SoftLiteral successor;

  /** Whether the weight is large enough for the current stratum. */
  boolean active;

  /** Whether it waits for its turn to be assumed. */
  boolean queued;

  /** Its index among the engine's assumptions. */
  int position = NOT_ASSUMED;

  SoftLiteral(int literal, BigInteger weight, @Nullable Totalizer counter, int count) {
    this.literal = literal;
    this.weight = weight;
    this.counter = counter;
    this.count = count;
  }
}
