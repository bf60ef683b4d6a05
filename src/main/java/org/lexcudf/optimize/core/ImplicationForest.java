package org.lexcudf.optimize.core;

import java.util.Arrays;
import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;

/**
 * Hangs each literal below one that it implies, so that its siblings share the propagation of that
 * parent (Heule, Järvisalo and Biere, 2013). The parent is the one that is likely to imply most.
 */
final class ImplicationForest {
  private final Engine engine;
  private final int[] parents;

  /** By literal, the implications on its way to the root, plus one for each step; 0 if unknown. */
  private final long[] weights;

  private final BitSet entered = new BitSet();
  private final IntList roots = new IntList();
  private final IntRows children;

  /** A forest of the given literals and their ancestors. The engine has no assumptions. */
  ImplicationForest(Engine engine, int[] literals) {
    this.engine = engine;
    parents = new int[2 * engine.variableCount()];
    weights = new long[parents.length];
    children = new IntRows(parents.length);
    BitSet planted = new BitSet();
    for (int literal : literals) {
      chooseParentsFrom(literal);
      for (int node = literal; node != Lit.NONE && !planted.get(node); node = parents[node]) {
        planted.set(node);
        if (parents[node] == Lit.NONE) {
          roots.add(node);
        } else {
          children.add(parents[node], node);
        }
      }
    }
  }

  int[] roots() {
    return roots.toArray();
  }

  int[] childrenOf(int literal) {
    int[] row = children.row(literal);
    return Arrays.copyOfRange(row, 1, row[0]);
  }

  /** Goes depth first. A parent is finished before its child, so a cycle cannot close. */
  private void chooseParentsFrom(int start) {
    IntList stack = IntList.of(start);
    while (!stack.isEmpty()) {
      int literal = stack.last();
      if (!entered.get(literal)) {
        entered.set(literal);
        for (int implied : engine.directlyImpliedBy(literal)) {
          if (!entered.get(implied) && !engine.isTrue(implied)) {
            stack.add(implied);
          }
        }
      } else if (weights[stack.removeLast()] == 0) {
        chooseParent(literal);
      }
    }
  }

  private void chooseParent(int literal) {
    int[] implied = engine.directlyImpliedBy(literal);
    long heaviest = 0;
    parents[literal] = Lit.NONE;
    for (int candidate : implied) {
      if (weights[candidate] > heaviest) {
        heaviest = weights[candidate];
        parents[literal] = candidate;
      }
    }
    weights[literal] = heaviest + implied.length + 1;
  }
}
