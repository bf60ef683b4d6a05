package org.lexcudf.optimize.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;

/**
 * Finds many cores at once around a <em>hub</em>: a literal that rules out many soft literals if it
 * is true, and many others if it is false, as a library's version does for the packages built
 * against one or the other. Any two from opposite sides are a core. A pass finds only one of them,
 * because the first soft literal to decide the hub stays the reason for all that it rules out.
 */
final class Hubs {
  private static final int WORTH_A_LOOK = 6;
  private static final int LONGEST_CHAIN = 10;

  private final Engine engine;
  private final SoftLiterals softs;

  /** For each used-up soft literal, how many others it has blocked in this pass. */
  private final Map<Integer, Integer> blocked = new HashMap<>();

  /**
   * For each soft literal that blocked many others, the implications that lead from it to one of
   * them.
   */
  private final List<int[]> chains = new ArrayList<>();

  Hubs(Engine engine, SoftLiterals softs) {
    this.engine = engine;
    this.softs = softs;
  }

  /**
   * Notes that the engine's last core is of no use, since it holds this soft literal, whose weight
   * is used up.
   */
  void noteBlockedBy(int usedUp) {
    int count = blocked.getOrDefault(usedUp, 0) + 1;
    blocked.put(usedUp, count);
    // A literal may decide several hubs, so a further chain is kept whenever its count doubles.
    if (count % WORTH_A_LOOK == 0 && Integer.bitCount(count / WORTH_A_LOOK) == 1) {
      chains.add(engine.coreConsequences());
    }
  }

  /** Pairs up the two sides of the best hub of each chain. It may retract all assumptions. */
  void findCores(CoreGuided search) {
    BitSet tried = new BitSet();
    for (int[] chain : chains) {
      IntList bestLeft = new IntList();
      IntList bestRight = bestLeft;
      for (int i = 0; i < chain.length && chain.length <= LONGEST_CHAIN; i++) {
        if (!tried.get(Lit.variable(chain[i]))) {
          tried.set(Lit.variable(chain[i]));
          IntList left = ruledOutBy(Lit.not(chain[i]));
          IntList right =
              left.size() > Math.min(bestLeft.size(), bestRight.size())
                  ? ruledOutBy(chain[i])
                  : left;
          if (Math.min(left.size(), right.size()) > Math.min(bestLeft.size(), bestRight.size())) {
            bestLeft = left;
            bestRight = right;
          }
        }
      }
      pair(bestLeft, bestRight, search);
    }
    chains.clear();
    blocked.clear();
  }

  private void pair(IntList left, IntList right, CoreGuided search) {
    while (!left.isEmpty() && !right.isEmpty()) {
      if (!softs.isActive(left.last())) {
        left.removeLast();
      } else if (!softs.isActive(right.last())) {
        right.removeLast();
      } else {
        search.claim(
            left.last() == right.last()
                ? new int[] {left.last()}
                : new int[] {left.last(), right.last()});
      }
    }
  }

  private IntList ruledOutBy(int literal) {
    IntList ruledOut = new IntList();
    for (int implied : engine.probe(literal)) {
      if (softs.isActive(Lit.not(implied))) {
        ruledOut.add(Lit.not(implied));
      }
    }
    return ruledOut;
  }
}
