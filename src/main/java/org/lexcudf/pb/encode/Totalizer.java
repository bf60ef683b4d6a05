package org.lexcudf.pb.encode;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Lit;

/**
 * Counts true literals in unary, only as far as it is asked to (Martins, Joshi, Manquinho and
 * Lynce, 2014). An output is implied by its count, but does not imply it.
 */
public final class Totalizer {
  private final int size;
  private final @Nullable Totalizer left;
  private final @Nullable Totalizer right;

  /** Entry k is true when at least k inputs are. */
  private final IntList outputs = new IntList(3);

  public Totalizer(int[] inputs) {
    this(inputs, 0, inputs.length);
  }

  private Totalizer(int[] inputs, int from, int to) {
    size = to - from;
    outputs.add(Lit.TRUE);
    if (size == 1) {
      outputs.add(inputs[from]);
    }
    left = size > 1 ? new Totalizer(inputs, from, from + size / 2) : null;
    right = size > 1 ? new Totalizer(inputs, from + size / 2, to) : null;
  }

  public int size() {
    return size;
  }

  /** A literal that is true when at least {@code count} inputs are; the count is up to the size. */
  public int atLeast(ConstraintSink sink, int count) {
    while (outputs.size() <= count) {
      extend(sink, requireNonNull(left), requireNonNull(right));
    }
    return outputs.get(count);
  }

  private void extend(ConstraintSink sink, Totalizer low, Totalizer high) {
    int count = outputs.size();
    int output = sink.newLiteral();
    for (int fromLow = Math.max(0, count - high.size);
        fromLow <= Math.min(count, low.size);
        fromLow++) {
      sink.addClause(
          Lit.not(low.atLeast(sink, fromLow)),
          Lit.not(high.atLeast(sink, count - fromLow)),
          output);
    }
    outputs.add(output);
  }
}
