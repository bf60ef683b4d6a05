package org.lexcudf.optimize.core;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;

/** Finds the pairs of literals that cannot both hold, as far as propagation and the work allow. */
final class Rivalries {
  private static final long WORK = 10_000_000;

  /** Each edge takes two ints of memory. */
  private static final int MAX_EDGES = 12_000_000;

  private static final int[] NONE = {};

  /** A literal to assume after its ancestors, which are so many and have so many rivals. */
  private record Probe(int literal, int depth, int inheritedRivals) {}

  private Rivalries() {}

  /** For each of the literals, the indexes of those that it rules out or that rule it out. */
  static int[][] among(int[] literals, Engine engine) {
    engine.retract(0);
    int[][] ruledOut = ruledOut(literals, engine);
    engine.retract(0);
    return bothWays(ruledOut);
  }

  /** Walks a forest depth first, with a literal's ancestors as the assumptions before it. */
  private static int[][] ruledOut(int[] literals, Engine engine) {
    int[] indexPlusOne = new int[2 * engine.variableCount()];
    for (int i = 0; i < literals.length; i++) {
      indexPlusOne[literals[i]] = i + 1;
    }
    int[][] ruledOut = new int[literals.length][];
    Arrays.fill(ruledOut, NONE);
    ImplicationForest forest = new ImplicationForest(engine, literals);
    ArrayDeque<Probe> probes = new ArrayDeque<>();
    Arrays.stream(forest.roots()).forEach(root -> probes.push(new Probe(root, 0, 0)));
    IntList rivals = new IntList();
    long end = engine.propagations() + WORK;
    for (int edges = 0; !probes.isEmpty() && engine.propagations() < end && edges < MAX_EDGES; ) {
      Probe probe = probes.pop();
      engine.retract(probe.depth);
      // The engine has fewer assumptions if it has refuted an ancestor meanwhile.
      if (engine.assumptionCount() < probe.depth || !engine.assume(probe.literal)) {
        continue;
      }
      rivals.truncate(probe.inheritedRivals);
      for (int implied : engine.newlyImplied()) {
        if (indexPlusOne[Lit.not(implied)] > 0) {
          rivals.add(indexPlusOne[Lit.not(implied)] - 1);
        }
      }
      if (indexPlusOne[probe.literal] > 0) {
        ruledOut[indexPlusOne[probe.literal] - 1] = rivals.toArray();
        edges += rivals.size();
      }
      for (int child : forest.childrenOf(probe.literal)) {
        probes.push(new Probe(child, probe.depth + 1, rivals.size()));
      }
    }
    return ruledOut;
  }

  /** Adds the reverse of each edge, unless that is there already. It takes the rows over. */
  private static int[][] bothWays(int[][] edges) {
    int[][] reversed = reversed(edges);
    int[] lastSeenIn = new int[edges.length];
    Arrays.fill(lastSeenIn, -1);
    IntList both = new IntList();
    for (int node = 0; node < edges.length; node++) {
      both.clear();
      for (int other : Ints.concat(edges[node], reversed[node])) {
        if (lastSeenIn[other] != node) {
          lastSeenIn[other] = node;
          both.add(other);
        }
      }
      edges[node] = both.toArray();
      reversed[node] = NONE;
    }
    return edges;
  }

  private static int[][] reversed(int[][] edges) {
    int[] degrees = new int[edges.length];
    for (int[] row : edges) {
      for (int to : row) {
        degrees[to]++;
      }
    }
    int[][] reversed = new int[edges.length][];
    Arrays.setAll(reversed, node -> new int[degrees[node]]);
    for (int from = 0; from < edges.length; from++) {
      for (int to : edges[from]) {
        reversed[to][--degrees[to]] = from;
      }
    }
    return reversed;
  }
}
