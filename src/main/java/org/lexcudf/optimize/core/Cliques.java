package org.lexcudf.optimize.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.Sorting;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;

/**
 * Finds sets of soft literals of which at most one can hold, as far as propagation shows. Cores
 * would find that out pair by pair, and then count the pairs (Ignatiev, Morgado and Marques-Silva,
 * 2019).
 */
final class Cliques {
  private final List<SoftLiteral> softs;
  private final boolean[] taken;

  /** By soft literal, the others that it rules out or that rule it out. */
  private final int[][] rivals;

  /** The soft literals that have the current stamp are the rivals of the member at hand. */
  private final int[] stamps;

  private int stamp;

  private Cliques(List<SoftLiteral> softs, Engine engine) {
    this.softs = softs;
    this.rivals = Rivalries.among(softs.stream().mapToInt(soft -> soft.literal).toArray(), engine);
    this.taken = new boolean[rivals.length];
    this.stamps = new int[rivals.length];
  }

  /** Restates the soft literals by their cliques, and returns what that adds to the lower bound. */
  static BigInteger merge(SoftLiterals softs, Engine engine) {
    BigInteger gain = BigInteger.ZERO;
    for (List<SoftLiteral> clique : new Cliques(List.copyOf(softs.all), engine).cover()) {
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
      BigInteger next = i + 1 < members.size() ? members.get(i + 1).weight : BigInteger.ZERO;
      BigInteger step = member.weight.subtract(next);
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

  /** Disjoint cliques, the first around the soft literals with the fewest rivals. */
  private List<List<SoftLiteral>> cover() {
    List<List<SoftLiteral>> cliques = new ArrayList<>();
    for (int seed : Sorting.order(Arrays.stream(rivals).mapToLong(each -> each.length).toArray())) {
      IntList clique = taken[seed] ? new IntList() : grow(seed);
      if (clique.size() > 1) {
        Arrays.stream(clique.toArray()).forEach(member -> taken[member] = true);
        cliques.add(Arrays.stream(clique.toArray()).mapToObj(softs::get).toList());
      }
    }
    return cliques;
  }

  /** Adds the candidate with the fewest rivals each time, since it has the fewest other chances. */
  private IntList grow(int seed) {
    IntList clique = IntList.of(seed);
    int[] candidates = rivalsAmong(seed, rivals[seed]);
    while (candidates.length > 0) {
      int next = candidates[0];
      for (int candidate : candidates) {
        int order = rivals[candidate].length - rivals[next].length;
        next = order < 0 || (order == 0 && candidate < next) ? candidate : next;
      }
      clique.add(next);
      candidates = rivalsAmong(next, candidates);
    }
    return clique;
  }

  /** Those of the candidates that are a member's rivals and in no clique. */
  private int[] rivalsAmong(int member, int[] candidates) {
    stamp++;
    for (int rival : rivals[member]) {
      stamps[rival] = stamp;
    }
    IntList kept = new IntList();
    for (int candidate : candidates) {
      if (stamps[candidate] == stamp && !taken[candidate]) {
        kept.add(candidate);
      }
    }
    return kept.toArray();
  }
}
