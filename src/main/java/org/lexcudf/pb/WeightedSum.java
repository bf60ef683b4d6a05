package org.lexcudf.pb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;

/**
 * An offset plus the weights of the true literals. Variables are distinct and weights positive, so
 * the offset is a lower bound. Weights have any size, so no sum can wrap.
 */
public final class WeightedSum {
  private final int[] literals;
  private final BigInteger[] weights;
  private final BigInteger offset;
  private final BigInteger span;

  /** The weights again, if their total fits in a long. */
  private final long @Nullable [] smallWeights;

  private WeightedSum(int[] literals, BigInteger[] weights, BigInteger offset) {
    this.literals = literals;
    this.weights = weights;
    this.offset = offset;
    long[] small = new long[weights.length];
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < small.length; i++) {
      small[i] = weights[i].longValue();
      total = total.add(weights[i]);
    }
    this.span = total;
    this.smallWeights = total.bitLength() < Long.SIZE ? small : null;
  }

  public int size() {
    return literals.length;
  }

  public int literal(int index) {
    return literals[index];
  }

  public BigInteger weight(int index) {
    return weights[index];
  }

  public BigInteger offset() {
    return offset;
  }

  /** The total of the weights. */
  public BigInteger span() {
    return span;
  }

  public BigInteger valueIn(Model model) {
    if (smallWeights != null) {
      long total = 0;
      for (int i = 0; i < literals.length; i++) {
        total += model.isTrue(literals[i]) ? smallWeights[i] : 0;
      }
      return offset.add(BigInteger.valueOf(total));
    }
    BigInteger total = offset;
    for (int i = 0; i < literals.length; i++) {
      total = model.isTrue(literals[i]) ? total.add(weights[i]) : total;
    }
    return total;
  }

  public int countTrueIn(Model model) {
    int count = 0;
    for (int literal : literals) {
      count += model.isTrue(literal) ? 1 : 0;
    }
    return count;
  }

  /** Orders two models by the first level on which they differ, the better one first. */
  public static int compare(List<WeightedSum> levels, Model a, Model b) {
    int order = 0;
    for (int i = 0; order == 0 && a != b && i < levels.size(); i++) {
      order = levels.get(i).valueIn(a).compareTo(levels.get(i).valueIn(b));
    }
    return order;
  }

  /** The total of the sums, each times its factor. */
  public static WeightedSum combine(List<WeightedSum> sums, List<BigInteger> factors) {
    Builder builder = new Builder();
    for (int i = 0; i < sums.size(); i++) {
      builder.add(sums.get(i), factors.get(i));
    }
    return builder.build();
  }

  /** The least factors under which each sum outweighs all that those after it can add up to. */
  public static List<BigInteger> rankWeights(List<WeightedSum> sums) {
    BigInteger[] factors = new BigInteger[sums.size()];
    BigInteger below = BigInteger.ZERO;
    for (int i = factors.length - 1; i >= 0; i--) {
      factors[i] = below.add(BigInteger.ONE);
      below = below.add(factors[i].multiply(sums.get(i).span()));
    }
    return List.of(factors);
  }

  /** Collects terms of any sign, merging those of one variable. */
  public static final class Builder {
    private final IntList variables = new IntList();
    private final List<BigInteger> coefficients = new ArrayList<>();

    /** Open addressing: a variable's index in the lists, plus one. */
    private int[] slots = new int[16];

    private BigInteger constant = BigInteger.ZERO;

    public Builder add(BigInteger amount) {
      constant = constant.add(amount);
      return this;
    }

    public Builder add(int literal, BigInteger weight) {
      if (weight.signum() == 0 || literal == Lit.FALSE) {
        return this;
      } else if (literal == Lit.TRUE) {
        return add(weight);
      } else if (Lit.isNegated(literal)) {
        return add(weight).add(Lit.not(literal), weight.negate());
      }
      int variable = Lit.variable(literal);
      int index = slots[slotOf(variable)] - 1;
      if (index >= 0) {
        coefficients.set(index, coefficients.get(index).add(weight));
        return this;
      }
      variables.add(variable);
      coefficients.add(weight);
      slots[slotOf(variable)] = variables.size();
      if (2 * variables.size() > slots.length) {
        slots = new int[4 * slots.length];
        for (int i = 0; i < variables.size(); i++) {
          slots[slotOf(variables.get(i))] = i + 1;
        }
      }
      return this;
    }

    private int slotOf(int variable) {
      int slot = (variable * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(slots.length - 1);
      while (slots[slot] != 0 && variables.get(slots[slot] - 1) != variable) {
        slot = (slot + 1) & (slots.length - 1);
      }
      return slot;
    }

    public Builder add(WeightedSum sum, BigInteger factor) {
      for (int i = 0; i < sum.size(); i++) {
        add(sum.literal(i), sum.weight(i).multiply(factor));
      }
      return add(sum.offset().multiply(factor));
    }

    /** What making the variable true adds so far. */
    public BigInteger coefficient(int variable) {
      int index = slots[slotOf(variable)] - 1;
      return index < 0 ? BigInteger.ZERO : coefficients.get(index);
    }

    public WeightedSum build() {
      IntList literals = new IntList(variables.size());
      BigInteger[] weights = new BigInteger[variables.size()];
      BigInteger offset = constant;
      for (int i = 0; i < variables.size(); i++) {
        BigInteger coefficient = coefficients.get(i);
        int literal = Lit.of(variables.get(i));
        if (coefficient.signum() != 0) {
          weights[literals.size()] = coefficient.abs();
          literals.add(coefficient.signum() > 0 ? literal : Lit.not(literal));
          offset = coefficient.signum() > 0 ? offset : offset.add(coefficient);
        }
      }
      return new WeightedSum(literals.toArray(), Arrays.copyOf(weights, literals.size()), offset);
    }
  }
}
