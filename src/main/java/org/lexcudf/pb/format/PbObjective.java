package org.lexcudf.pb.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** Weighted literals to minimise. One to maximise is stored negated. */
public final class PbObjective {
  private record Penalty(int literal, BigInteger weight) {
    BigInteger size() {
      return weight.abs();
    }
  }

  private final boolean maximises;
  private final List<Penalty> penalties = new ArrayList<>();

  PbObjective(boolean maximises) {
    this.maximises = maximises;
  }

  void add(int literal, BigInteger weight) {
    penalties.add(new Penalty(literal, maximises ? weight.negate() : weight));
  }

  public WeightedSum cost() {
    WeightedSum.Builder sum = new WeightedSum.Builder();
    penalties.forEach(penalty -> sum.add(penalty.literal(), penalty.weight()));
    return sum.build();
  }

  /**
   * The cost, cut into levels wherever the weights form a hierarchy: any two totals of the heavier
   * ones differ by more than all the lighter ones add up to. The levels add up to it.
   */
  public List<WeightedSum> levels() {
    List<Penalty> sorted = new ArrayList<>(penalties);
    sorted.sort(Comparator.comparing(Penalty::size).reversed());
    BigInteger lighter =
        sorted.stream().map(Penalty::size).reduce(BigInteger.ZERO, BigInteger::add);
    List<WeightedSum> levels = new ArrayList<>();
    WeightedSum.Builder level = new WeightedSum.Builder();
    BigInteger divisor = BigInteger.ZERO;
    for (Penalty penalty : sorted) {
      level.add(penalty.literal(), penalty.weight());
      divisor = divisor.gcd(penalty.weight());
      lighter = lighter.subtract(penalty.size());
      if (divisor.compareTo(lighter) > 0) {
        levels.add(level.build());
        level = new WeightedSum.Builder();
        divisor = BigInteger.ZERO;
      }
    }
    return levels;
  }

  /** The value as the file means it. */
  public BigInteger valueIn(Model model) {
    BigInteger total = BigInteger.ZERO;
    for (Penalty penalty : penalties) {
      total = model.isTrue(penalty.literal()) ? total.add(penalty.weight()) : total;
    }
    return maximises ? total.negate() : total;
  }
}
