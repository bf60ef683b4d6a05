package org.lexcudf.optimize.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.Sorting;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;

/**
 * Finds sets of soft literals of which at most one can hold, as far as propagation shows. Cores
 * would find that out pair by pair, and then count the pairs (Ignatiev, Morgado and Marques-Silva,
 * 2019).
 */
final class Cliques {
  private static final int SMALLEST = 3;
  private static final long WORK = 10_000_000;

  /** Each edge takes two ints of memory. */
  private static final int MAX_EDGES = 4_000_000;

  private final List<SoftLiteral> softs;
  private final BitSet taken = new BitSet();

  /** By soft literal, the others that it rules out or that rule it out, in ascending order. */
  private final int[][] rivals;

  private Cliques(List<SoftLiteral> softs, int[][] rivals) {
    this.softs = softs;
    this.rivals = rivals;
  }

  /** Restates the soft literals by their cliques, and returns what that adds to the lower bound. */
  static BigInteger merge(SoftLiterals softs, Engine engine) {
    BigInteger gain = BigInteger.ZERO;
    for (List<SoftLiteral> clique : among(List.copyOf(softs.all()), engine)) {
      gain = gain.add(merge(clique, softs, engine));
    }
    return gain;
  }

  /**
   * All members of a clique but one must fail, which raises the lower bound. For each weight, a new
   * soft literal says that some member of that weight or more holds, and costs the difference to
   * the next lower weight.
   */
  private static BigInteger merge(List<SoftLiteral> clique, SoftLiterals softs, Engine engine) {
    List<SoftLiteral> members = new ArrayList<>(clique);
    members.sort(Comparator.comparing((SoftLiteral soft) -> soft.weight).reversed());
    BigInteger gain = members.get(0).weight.negate();
    IntList options = new IntList();
    for (int i = 0; i < members.size(); i++) {
      SoftLiteral member = members.get(i);
      BigInteger step =
          member.weight.subtract(
              i + 1 < members.size() ? members.get(i + 1).weight : BigInteger.ZERO);
      gain = gain.add(member.weight);
      softs.reweigh(member, BigInteger.ZERO);
      options.add(member.literal);
      if (step.signum() > 0) {
        int any = engine.newLiteral();
        for (int j = 0; j < options.size(); j++) {
          engine.addClause(Lit.not(options.get(j)), any);
        }
        options.add(Lit.not(any));
        engine.addClause(options);
        options = IntList.of(any);
        softs.add(new SoftLiteral(any, step, null, 0));
      }
    }
    return gain;
  }

  /** Disjoint cliques, as far as the work allows. */
  private static List<List<SoftLiteral>> among(List<SoftLiteral> softs, Engine engine) {
    int[] indexPlusOne = new int[2 * engine.variableCount()];
    for (int i = 0; i < softs.size(); i++) {
      indexPlusOne[softs.get(i).literal] = i + 1;
    }
    IntRows edges = new IntRows(softs.size());
    long end = engine.propagations() + WORK;
    for (int i = 0, count = 0;
        i < softs.size() && engine.propagations() < end && count < MAX_EDGES;
        i++) {
      for (int implied : engine.probe(softs.get(i).literal)) {
        int rival = indexPlusOne[Lit.not(implied)] - 1;
        if (rival >= 0) {
          count++;
          edges.add(i, rival);
          edges.add(rival, i);
        }
      }
    }
    int[][] rivals = new int[softs.size()][];
    for (int i = 0; i < rivals.length; i++) {
      rivals[i] = Arrays.copyOfRange(edges.row(i), 1, edges.row(i)[0]);
      Arrays.sort(rivals[i]);
    }
    return new Cliques(softs, rivals).cover();
  }

  private List<List<SoftLiteral>> cover() {
    List<List<SoftLiteral>> cliques = new ArrayList<>();
    for (int seed : Sorting.order(Arrays.stream(rivals).mapToLong(each -> each.length).toArray())) {
      IntList clique = taken.get(seed) ? new IntList() : grow(seed);
      if (clique.size() >= SMALLEST) {
        Arrays.stream(clique.toArray()).forEach(taken::set);
        cliques.add(Arrays.stream(clique.toArray()).mapToObj(softs::get).toList());
      }
    }
    return cliques;
  }

  private IntList grow(int seed) {
    IntList clique = IntList.of(seed);
    int[] candidates =
        Arrays.stream(rivals[seed]).filter(rival -> !taken.get(rival)).distinct().toArray();
    while (candidates.length > 0) {
      int next = candidates[0];
      for (int candidate : candidates) {
        next = rivals[candidate].length < rivals[next].length ? candidate : next;
      }
      clique.add(next);
      int[] allowed = rivals[next];
      candidates =
          Arrays.stream(candidates)
              .filter(candidate -> Arrays.binarySearch(allowed, candidate) >= 0)
              .toArray();
    }
    return clique;
  }
}
