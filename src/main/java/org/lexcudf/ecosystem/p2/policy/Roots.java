package org.lexcudf.ecosystem.p2.policy;

import java.util.BitSet;
import org.lexcudf.model.Installation;

/**
 * The units that are wanted for themselves. The sets are never changed.
 *
 * @param added those of them that the request brings
 */
public record Roots(BitSet strict, BitSet optional, BitSet added) {
  static final Roots NONE = of(new BitSet(), new BitSet());

  /** The roots of a profile. */
  public static Roots of(BitSet strict, BitSet optional) {
    return new Roots(strict, optional, new BitSet());
  }

  BitSet all() {
    BitSet all = (BitSet) strict.clone();
    all.or(optional);
    return all;
  }

  /** The roots of a profile that has just these units installed. */
  Roots within(Installation installation) {
    BitSet keptStrict = installation.toBitSet();
    keptStrict.and(strict);
    BitSet keptOptional = installation.toBitSet();
    keptOptional.and(optional);
    return of(keptStrict, keptOptional);
  }
}
