package org.lexcudf.optimize.core;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.engine.Engine;

/**
 * Drops needless members from a core, by trying it without each in turn. The engine's cores are
 * often four times as large as they need be, and a needless member weakens every later bound.
 */
final class CoreShrinker {
  /** Smaller cores have too little to lose to pay for the tries. */
  private static final int WORTH_SHRINKING = 5;

  /** The tries for a larger one would take longer than most searches. */
  private static final int LARGEST = 500;

  private static final int CONFLICTS_PER_TRY = 50;
  private static final int WORK_PER_TRY = 15_000;

  private CoreShrinker() {}

  /** A core among the given one's members. It may retract all assumptions. */
  static int[] shrink(int[] core, Engine engine) {
    if (core.length < WORTH_SHRINKING || core.length > LARGEST) {
      return core;
    }
    // Members are tried from the end, so that the assumptions before them stay in place. Counters
    // have the highest literals, and so go first: they are the hardest to reason about.
    List<Integer> untried = new ArrayList<>(Ints.asList(core));
    Collections.sort(untried);
    List<Integer> needed = new ArrayList<>();
    while (!untried.isEmpty()) {
      int member = untried.remove(untried.size() - 1);
      if (areRefuted(Ints.concat(Ints.toArray(untried), Ints.toArray(needed)), engine)) {
        Set<Integer> smaller = new HashSet<>(Ints.asList(engine.core()));
        untried.retainAll(smaller);
        needed.retainAll(smaller);
      } else {
        needed.add(member);
      }
    }
    engine.retract(0);
    return Ints.toArray(needed);
  }

  private static boolean areRefuted(int[] literals, Engine engine) {
    return !engine.assumeOnly(literals)
        || engine.searchBriefly(CONFLICTS_PER_TRY, WORK_PER_TRY, null) == Engine.Outcome.REFUTED;
  }
}
