package org.lexcudf.optimize.kernel;

import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;

/**
 * Removes the clauses of literals that can all be true at no cost: every clause that has the
 * negation of one of them also has another of them. For packages, that is the largest set that has
 * no conflict and meets its own dependencies (Vouillon and Di Cosmo, 2011).
 */
final class FreeLiterals {
  private FreeLiterals() {}

  static void remove(ClauseSet clauses, BitSet wanted, Completion completion) {
    BitSet free = harmless(clauses, wanted);
    dropUnsupported(free, clauses);
    for (int literal = free.nextSetBit(0); literal >= 0; literal = free.nextSetBit(literal + 1)) {
      completion.note(new int[] {literal}, literal);
      for (int number : clauses.with(literal)) {
        clauses.remove(number);
      }
    }
  }

  /** For each variable, its literal that is free of cost, or the positive one if both are. */
  private static BitSet harmless(ClauseSet clauses, BitSet wanted) {
    BitSet harmless = new BitSet();
    for (int variable = 1; variable < clauses.literalCount() / 2; variable++) {
      int positive = Lit.of(variable);
      int literal = wanted.get(Lit.not(positive)) ? Lit.not(positive) : positive;
      harmless.set(literal, clauses.mentions(variable) && !wanted.get(Lit.not(literal)));
    }
    return harmless;
  }

  /** Drops each literal whose negation is in a clause that none of the others satisfies. */
  private static void dropUnsupported(BitSet free, ClauseSet clauses) {
    int[] supports = new int[clauses.endOfNumbers()];
    IntList unsupported = new IntList();
    for (int number = 0; number < supports.length; number++) {
      if (clauses.has(number)) {
        for (int literal : clauses.get(number)) {
          supports[number] += free.get(literal) ? 1 : 0;
        }
        if (supports[number] == 0) {
          unsupported.add(number);
        }
      }
    }
    while (!unsupported.isEmpty()) {
      for (int literal : clauses.get(unsupported.removeLast())) {
        if (free.get(Lit.not(literal))) {
          free.clear(Lit.not(literal));
          for (int number : clauses.with(Lit.not(literal))) {
            if (--supports[number] == 0) {
              unsupported.add(number);
            }
          }
        }
      }
    }
  }
}
