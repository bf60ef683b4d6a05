package org.lexcudf.engine.propagation;

import java.util.Arrays;
import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * A model with tentative changes. A literal that is not assigned has its value in the model, but
 * may still change. Levels are as on the {@link Trail}, with one goal as the last assumption.
 *
 * <p>Invariant: the flips are those of the assigned literals that are false in the model.
 */
public final class Draft {
  public static final byte TRUE = 2;
  public static final byte TRUE_IN_MODEL = 1;
  static final byte FALSE_IN_MODEL = -1;
  public static final byte FALSE = -2;

  private final BitSet model = new BitSet();

  /** The value of each literal. */
  private byte[] values = new byte[0];

  private int[] levels = new int[0];
  private int[] reasons = new int[0];

  /** The tentative literals, in the order that they were assigned. */
  public final IntList assigned = new IntList();

  public final IntList flips = new IntList();

  /** For each decision, how many literals were assigned and how many flipped before it. */
  private final IntList decisions = new IntList();

  private int level = Trail.ASSUMED;

  public void ensureVariables(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
  }

  /** The value of each literal, for hot loops to read. It is valid until variables are added. */
  public byte[] values() {
    return values;
  }

  public int level() {
    return level;
  }

  public int levelOf(int literal) {
    return levels[Lit.variable(literal)];
  }

  public int reasonOf(int literal) {
    return reasons[Lit.variable(literal)];
  }

  public boolean isInModel(int literal) {
    return model.get(Lit.variable(literal)) != Lit.isNegated(literal);
  }

  public Model model() {
    return new Model((BitSet) model.clone());
  }

  /** Makes a literal true in the model, but free to change. */
  public void setInModel(int literal) {
    model.set(Lit.variable(literal), !Lit.isNegated(literal));
    set(literal, TRUE_IN_MODEL);
  }

  /** Keeps a literal of the model from changing, for good or as an assumption. */
  public void hold(int literal, int itsLevel) {
    set(literal, TRUE);
    levels[Lit.variable(literal)] = itsLevel;
    reasons[Lit.variable(literal)] = Reason.NONE;
  }

  public void assign(int literal, int reason) {
    if (values[literal] == FALSE_IN_MODEL) {
      flips.add(literal);
    }
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    levels[literal >> 1] = level;
    reasons[literal >> 1] = reason;
    assigned.add(literal);
  }

  public void decide(int literal) {
    decisions.add(assigned.size());
    decisions.add(flips.size());
    level++;
    assign(literal, Reason.NONE);
  }

  /** Takes back the decisions above a level that is below the current one. */
  public void backjump(int keptLevel) {
    int at = 2 * (keptLevel - Trail.ASSUMED);
    undo(decisions.get(at), decisions.get(at + 1));
    decisions.truncate(at);
    level = keptLevel;
  }

  /** Takes back all tentative literals. */
  public void discard() {
    undo(0, 0);
    decisions.clear();
    level = Trail.ASSUMED;
  }

  private void undo(int keptAssigned, int keptFlips) {
    while (assigned.size() > keptAssigned) {
      set(assigned.removeLast(), TRUE_IN_MODEL);
    }
    while (flips.size() > keptFlips) {
      set(flips.removeLast(), FALSE_IN_MODEL);
    }
  }

  private void set(int literal, int value) {
    values[literal] = (byte) value;
    values[literal ^ 1] = (byte) -value;
  }
}
