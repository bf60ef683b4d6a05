package org.lexcudf.pb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;

/** A recorded list of constraints. Each has a tag, by which its maker knows where it came from. */
public final class PbProblem implements ConstraintSink {
  public static final long UNTAGGED = 0;

  private final boolean keepsTags;
  private int variableCount = 1;
  private long tag = UNTAGGED;
  private final IntList literals = new IntList();
  private final IntList clauseStarts = IntList.of(0);
  private final LongList clauseTags = new LongList();
  private final List<Linear> linears = new ArrayList<>();
  private final LongList linearTags = new LongList();

  public PbProblem() {
    this(false);
  }

  /** Tags take as much memory as the clauses, so they are dropped unless wanted. */
  public PbProblem(boolean keepsTags) {
    this.keepsTags = keepsTags;
  }

  /** Tags the constraints that are added from now on, and returns the tag before. */
  public long tag(long newTag) {
    long old = tag;
    tag = newTag;
    return old;
  }

  @Override
  public int newLiteral() {
    return Lit.of(variableCount++);
  }

  /** Makes all variables below the count exist. */
  public void ensureVariables(int count) {
    variableCount = Math.max(variableCount, count);
  }

  @Override
  public void addClause(int[] clause, int from, int to) {
    literals.addAll(clause, from, to);
    clauseStarts.add(literals.size());
    if (keepsTags) {
      clauseTags.add(tag);
    }
  }

  @Override
  public void addLinear(Linear constraint) {
    linears.add(constraint);
    linearTags.add(tag);
  }

  /** The number of variables, variable 0 included. */
  public int variableCount() {
    return variableCount;
  }

  public int clauseCount() {
    return clauseStarts.size() - 1;
  }

  /** The literals of all clauses, end to end. */
  public int[] literals() {
    return literals.array();
  }

  /** Where a clause starts in {@link #literals}; it ends where the next would start. */
  public int clauseStart(int clause) {
    return clauseStarts.get(clause);
  }

  public int[] clause(int clause) {
    return Arrays.copyOfRange(literals(), clauseStart(clause), clauseStart(clause + 1));
  }

  public long clauseTag(int clause) {
    if (!keepsTags) {
      throw new IllegalStateException("the tags were not kept");
    }
    return clauseTags.get(clause);
  }

  public List<Linear> linears() {
    return linears;
  }

  public long linearTag(int index) {
    return linearTags.get(index);
  }

  /** Whether every linear constraint is only a clause. */
  public boolean isClausal() {
    return linears.stream()
        .allMatch(
            linear ->
                Arrays.stream(linear.coefficients)
                    .allMatch(coefficient -> coefficient >= linear.degree));
  }

  public boolean holdsIn(Model model) {
    for (int clause = 0; clause < clauseCount(); clause++) {
      if (!holdsIn(model, clause)) {
        return false;
      }
    }
    return linears.stream().allMatch(linear -> linear.holdsIn(model));
  }

  private boolean holdsIn(Model model, int clause) {
    for (int at = clauseStart(clause); at < clauseStart(clause + 1); at++) {
      if (model.isTrue(literals.get(at))) {
        return true;
      }
    }
    return false;
  }

  /** Adds the constraints to a sink that has the variables already. */
  public void sendTo(ConstraintSink sink) {
    for (int clause = 0; clause < clauseCount(); clause++) {
      sink.addClause(literals(), clauseStart(clause), clauseStart(clause + 1));
    }
    linears.forEach(sink::addLinear);
  }
}
