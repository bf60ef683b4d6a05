package org.lexcudf.pb;

import java.util.BitSet;

/** A value for each variable of a problem. */
public final class Model {
  private final BitSet values;

  /** Takes over the set of true variables. */
  public Model(BitSet values) {
    this.values = values;
  }

  public boolean isTrue(int literal) {
    return values.get(Lit.variable(literal)) != Lit.isNegated(literal);
  }

  /** The variable's literal that is true. */
  public int literalOf(int variable) {
    return values.get(variable) ? Lit.of(variable) : Lit.not(Lit.of(variable));
  }

  public Model withFlipped(int[] variables) {
    BitSet flipped = (BitSet) values.clone();
    for (int variable : variables) {
      flipped.flip(variable);
    }
    return new Model(flipped);
  }
}
