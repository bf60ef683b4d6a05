package org.lexcudf.optimize.core;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Totalizer;

/**
 * An objective as OLL restates it (Morgado, Dodaro and Marques-Silva, 2014).
 *
 * <p>Each core, a set of soft literals that cannot all hold, raises the lower bound by its least
 * weight, and is replaced by a counter of how many of them fail. At all times, the objective is the
 * lower bound plus the weights of the soft literals that fail, or more.
 */
final class SoftLiterals {
  private record Core(IntList literals, BigInteger weight) {}

  final List<SoftLiteral> all = new ArrayList<>();
  private @Nullable SoftLiteral[] byVariable;
  private BigInteger lower;
  private int coreCount;

  /** The search that assumes the active soft literals. It hears of each that changes. */
  private @Nullable Consumer<SoftLiteral> observer;

  /** Only weights from here up are active (stratification; Ansótegui et al., 2012). */
  private @Nullable BigInteger threshold;

  /** Cores get counters only when no further disjoint one is found (Berg and Järvisalo, 2017). */
  private final List<Core> unrelaxed = new ArrayList<>();

  /** None is active before the first call of {@link #descend}. */
  SoftLiterals(WeightedSum objective, int variableCount) {
    this.byVariable = new SoftLiteral[variableCount];
    this.lower = objective.offset();
    for (int i = 0; i < objective.size(); i++) {
      add(new SoftLiteral(Lit.not(objective.literal(i)), objective.weight(i), null, 0));
    }
  }

  /** Hands all soft literals to a search, in place of the one before. */
  void handTo(Consumer<SoftLiteral> next) {
    observer = next;
    for (SoftLiteral soft : all) {
      soft.queued = false;
      soft.position = SoftLiteral.NOT_ASSUMED;
      next.accept(soft);
    }
  }

  BigInteger lower() {
    return lower;
  }

  void raiseLower(BigInteger gain) {
    lower = lower.add(gain);
  }

  int coreCount() {
    return coreCount;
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

  void reweigh(SoftLiteral soft, BigInteger weight) {
    soft.weight = weight;
    boolean active = threshold != null && weight.compareTo(threshold) >= 0;
    if (active != soft.active) {
      soft.active = active;
      if (observer != null) {
        observer.accept(soft);
      }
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

  /** Raises the lower bound by the least weight in a core of active soft literals. */
  void claim(int[] core) {
    if (core.length == 0) {
      throw new IllegalStateException("the constraints have a model, yet were refuted");
    }
    BigInteger weight = of(core[0]).weight;
    for (int literal : core) {
      weight = weight.min(of(literal).weight);
    }
    for (int literal : core) {
      reweigh(of(literal), of(literal).weight.subtract(weight));
    }
    coreCount++;
    unrelaxed.add(new Core(IntList.of(core), weight));
    raiseLower(weight);
  }

  /** Shrinks the cores that have no counters yet. A member that is dropped gets its share back. */
  void shrinkCores(Engine engine) {
    for (int i = 0; i < unrelaxed.size() && !engine.isOutOfWork(); i++) {
      Core core = unrelaxed.get(i);
      int[] smaller = CoreShrinker.shrink(core.literals().toArray(), engine);
      for (int literal : core.literals().toArray()) {
        if (!Ints.contains(smaller, literal)) {
          reweigh(of(literal), of(literal).weight.add(core.weight()));
        }
      }
      unrelaxed.set(i, new Core(IntList.of(smaller), core.weight()));
    }
  }

  /** Gives the claimed cores their counters, and returns false if there was none. */
  boolean relax(ConstraintSink sink) {
    boolean found = !unrelaxed.isEmpty();
    for (Core core : unrelaxed) {
      int[] failures = Lit.negated(core.literals().toArray());
      sink.addClause(failures);
      for (int literal : core.literals().toArray()) {
        chargeSuccessor(of(literal), core.weight(), sink);
      }
      if (failures.length > 1) {
        Totalizer counter = new Totalizer(failures);
        add(new SoftLiteral(Lit.not(counter.atLeast(sink, 2)), core.weight(), counter, 2));
      }
    }
    unrelaxed.clear();
    return found;
  }

  /** Moves the weight that a core took from a counter's output on to its next output. */
  private void chargeSuccessor(SoftLiteral soft, BigInteger weight, ConstraintSink sink) {
    Totalizer counter = soft.counter;
    if (counter == null || soft.count == counter.size()) {
      return;
    }
    if (soft.successor == null) {
      int count = soft.count + 1;
      soft.successor =
          add(new SoftLiteral(Lit.not(counter.atLeast(sink, count)), weight, counter, count));
    } else {
      reweigh(soft.successor, soft.successor.weight.add(weight));
    }
  }

  /** The lower bound plus the weights of the soft literals that fail: at most the objective. */
  WeightedSum floor() {
    WeightedSum.Builder floor = new WeightedSum.Builder().add(lower);
    for (SoftLiteral soft : all) {
      floor.add(Lit.not(soft.literal), soft.weight);
    }
    return floor.build();
  }
}
