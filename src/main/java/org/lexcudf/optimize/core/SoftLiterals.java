package org.lexcudf.optimize.core;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;

/**
 * The soft literals of a core-guided search, and which of them the engine currently assumes. They
 * are assumed in passes; one that is refused waits for the next pass.
 */
final class SoftLiterals {
  private final Engine engine;
  private final List<SoftLiteral> all = new ArrayList<>();
  private @Nullable SoftLiteral[] byVariable;

  /** Only weights from here up are assumed (stratification; Ansótegui et al., 2012). */
  private @Nullable BigInteger threshold;

  private final List<SoftLiteral> assumed = new ArrayList<>();
  private final ArrayDeque<SoftLiteral> thisPass = new ArrayDeque<>();
  private final List<SoftLiteral> nextPass = new ArrayList<>();

  /** The first of the assumed ones that is no longer active. */
  private int firstStale = Integer.MAX_VALUE;

  SoftLiterals(Engine engine, WeightedSum objective) {
    this.engine = engine;
    this.byVariable = new SoftLiteral[engine.variableCount()];
    for (int i = 0; i < objective.size(); i++) {
      add(new SoftLiteral(Lit.not(objective.literal(i)), objective.weight(i), null, 0));
    }
  }

  List<SoftLiteral> all() {
    return all;
  }

  SoftLiteral add(SoftLiteral soft) {
    int variable = Lit.variable(soft.literal);
    if (variable >= byVariable.length) {
      byVariable = Arrays.copyOf(byVariable, variable + variable / 2);
    }
    byVariable[variable] = soft;
    all.add(soft);
    reweigh(soft, soft.weight);
    return soft;
  }

  SoftLiteral of(int literal) {
    return requireNonNull(byVariable[Lit.variable(literal)]);
  }

  boolean isActive(int literal) {
    SoftLiteral soft =
        Lit.variable(literal) < byVariable.length ? byVariable[Lit.variable(literal)] : null;
    return soft != null && soft.literal == literal && soft.active;
  }

  void reweigh(SoftLiteral soft, BigInteger weight) {
    soft.weight = weight;
    soft.active = threshold != null && weight.compareTo(threshold) >= 0;
    if (soft.position == SoftLiteral.NOT_ASSUMED) {
      defer(soft);
    } else if (!soft.active) {
      firstStale = Math.min(firstStale, soft.position);
    }
  }

  /** Activates the next stratum, and returns false if there is none. */
  boolean descend() {
    BigInteger heaviest = BigInteger.ZERO;
    for (SoftLiteral soft : all) {
      heaviest = soft.active ? heaviest : heaviest.max(soft.weight);
    }
    threshold = heaviest.shiftRight(1).add(BigInteger.ONE);
    for (SoftLiteral soft : all) {
      reweigh(soft, soft.weight);
    }
    return heaviest.signum() > 0;
  }

  /**
   * Retracts the assumptions that are no longer active, and queues all active soft literals that
   * are not assumed.
   */
  void beginPass() {
    engine.retract(Math.min(firstStale, assumed.size()));
    firstStale = Integer.MAX_VALUE;
    takeBackRetracted();
    for (SoftLiteral soft : nextPass) {
      thisPass.addLast(soft); // addAll would link a lambda, which a plain solve must not do.
    }
    nextPass.clear();
  }

  private void takeBackRetracted() {
    for (int position = assumed.size() - 1; position >= engine.assumptionCount(); position--) {
      SoftLiteral soft = assumed.remove(position);
      soft.position = SoftLiteral.NOT_ASSUMED;
      if (soft.active) {
        soft.queued = true;
        thisPass.addFirst(soft);
      }
    }
  }

  int leftInPass() {
    return thisPass.size();
  }

  /** Assumes the next of this pass. If the engine refuses, there is a core. */
  boolean assumeNext() {
    SoftLiteral soft = thisPass.removeFirst();
    soft.queued = false;
    if (!soft.active) {
      return true;
    } else if (!engine.assume(soft.literal)) {
      defer(soft);
      takeBackRetracted();
      return false;
    }
    soft.position = assumed.size();
    assumed.add(soft);
    return true;
  }

  private void defer(SoftLiteral soft) {
    if (soft.active && !soft.queued) {
      soft.queued = true;
      nextPass.add(soft);
    }
  }
}
