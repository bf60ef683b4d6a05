package org.lexcudf.optimize.kernel;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * Undoes the rules on a model, the last one first. Each removed clause has a literal that can be
 * made true if the model breaks the clause (Järvisalo, Heule and Biere, 2012).
 */
final class Completion {
  private record Removal(int[] clause, int remedy) {}

  private final List<Removal> removals = new ArrayList<>();

  void note(int[] clause, int remedy) {
    removals.add(new Removal(clause, remedy));
  }

  Model complete(Model model) {
    BitSet flipped = new BitSet();
    for (Removal removal : Lists.reverse(removals)) {
      boolean holds = false;
      for (int literal : removal.clause) {
        holds |= model.isTrue(literal) != flipped.get(Lit.variable(literal));
      }
      if (!holds) {
        flipped.flip(Lit.variable(removal.remedy));
      }
    }
    return model.withFlipped(flipped.stream().toArray());
  }
}
