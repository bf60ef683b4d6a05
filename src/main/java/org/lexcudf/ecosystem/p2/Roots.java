package org.lexcudf.ecosystem.p2;

import java.util.Arrays;
import java.util.BitSet;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;

/**
 * The units that are wanted for themselves. The sets are never changed.
 *
 * @param added those of them that the request brings
 */
record Roots(BitSet strict, BitSet optional, BitSet added) {
  BitSet all() {
    BitSet all = (BitSet) strict.clone();
    all.or(optional);
    return all;
  }

  /** With what a problem keeps and installs in place of the strict ones. */
  Roots of(Universe universe, Request request) {
    BitSet requested = new Matches(universe).load(request.install()).allPackages();
    BitSet wanted = (BitSet) requested.clone();
    Arrays.stream(universe.installed().packages())
        .filter(pkg -> universe.keep(pkg) != Keep.NONE)
        .forEach(wanted::set);
    added.stream().filter(optional::get).forEach(requested::set);
    return new Roots(wanted, optional, requested);
  }
}
