package org.lexcudf.optimize.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * Undoes the rules on a model, the last one first. Each removed clause has a literal that can be
 * made true if the model breaks the clause (Järvisalo, Heule and Biere, 2012).
 */
final class Completion {
  private final List<int[]> clauses = new ArrayList<>();
  private final IntList remedies = new IntList();

  void note(int[] clause, int remedy) {
    clauses.add(clause);
    remedies.add(remedy);
  }

  Model complete(Model model) {
    BitSet flipped = new BitSet();
    for (int i = clauses.size() - 1; i >= 0; i--) {
      boolean holds = false;
      for (int literal : clauses.get(i)) {
        holds |= model.isTrue(literal) != flipped.get(Lit.variable(literal));
      }
      if (!holds) {
        flipped.flip(Lit.variable(remedies.get(i)));
      }
    }
    return model.withFlipped(flipped.stream().toArray());
  }
}
