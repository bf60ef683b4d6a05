package org.lexcudf.engine.propagation;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/** Holds the constraints, assigns what they imply, and can say why. */
public final class Propagator {
  public final ClauseStore clauses;
  public final LinearStore linears;
  private final Trail trail;

  /** After a failed {@link #propagate}: literals that are all false, though one must be true. */
  public final IntList conflict = new IntList();

  private int conflictLinear = LinearStore.NONE;

  /** By literal, what it implies through clauses of two literals. */
  private final IntRows implications = new IntRows(0);

  /** For each literal, the at-most-one constraints that it is a member of. */
  private final IntRows groupsOf = new IntRows(0);

  private final List<int[]> groups = new ArrayList<>();

  private long propagations;

  public Propagator(Trail trail) {
    this.trail = trail;
    this.clauses = new ClauseStore(trail);
    this.linears = new LinearStore(trail);
  }

  /** The linear constraint that is in conflict, if it is one. */
  public int conflictLinear() {
    return conflictLinear;
  }

  /** A measure of the work done that is the same on every run. */
  public long propagations() {
    return propagations;
  }

  public void countWork(int amount) {
    propagations += amount;
  }

  public void ensureVariables(int capacity) {
    implications.ensureKeys(2 * capacity);
    groupsOf.ensureKeys(2 * capacity);
    clauses.ensureVariables(capacity);
    linears.ensureVariables(capacity);
  }

  /** Sizes the rows for a problem's clauses, which saves the time and memory of growing them. */
  public void reserveFor(PbProblem problem) {
    int[] implied = new int[2 * problem.variableCount()];
    int[] watched = new int[implied.length];
    int[] literals = problem.literals();
    int cells = 0;
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      int start = problem.clauseStart(clause);
      int size = problem.clauseStart(clause + 1) - start;
      if (size == 2) {
        implied[Lit.not(literals[start])]++;
        implied[Lit.not(literals[start + 1])]++;
      } else if (size > 2) {
        watched[literals[start]] += 2;
        watched[literals[start + 1]] += 2;
        cells += ClauseStore.HEADER + size;
      }
    }
    implications.reserve(implied);
    clauses.reserve(watched, cells);
  }

  /** Adds a clause of two or more literals, and returns it as the reason for its first. */
  public int addClause(IntList literals, int glue) {
    if (literals.size() > 2) {
      return Reason.of(Reason.CLAUSE, clauses.add(literals, glue));
    }
    implications.add(Lit.not(literals.get(0)), literals.get(1));
    implications.add(Lit.not(literals.get(1)), literals.get(0));
    return Reason.of(Reason.BINARY, Lit.not(literals.get(1)));
  }

  void addAtMostOne(int[] members) {
    for (int member : members) {
      groupsOf.add(member, groups.size());
    }
    groups.add(members);
  }

  /** What a literal implies through binary clauses, as a row of {@link IntRows}. */
  public int[] impliedBy(int literal) {
    return implications.row(literal);
  }

  /** The at-most-one constraints that a literal is a member of, as a row of {@link IntRows}. */
  public int[] groupsOf(int literal) {
    return groupsOf.row(literal);
  }

  public int[] group(int index) {
    return groups.get(index);
  }

  /** Propagates to a fixed point, or returns false at the first conflict. */
  public boolean propagate() {
    Trail trail = this.trail;
    conflictLinear = LinearStore.NONE;
    for (int literal = trail.advanceHead(); literal != Lit.NONE; literal = trail.advanceHead()) {
      propagations++;
      if (linears.counts(literal)) {
        int[] counted = linears.weakenedBy(literal);
        propagations += counted[0] / 8;
        conflictLinear = linears.propagate(counted);
        if (conflictLinear != LinearStore.NONE) {
          conflict.clear();
          linears.explain(conflictLinear, Lit.NONE, conflict);

          return false;
        }
      }
      if (!propagateBinary(literal)) {
        return false;
      }
      int clause = clauses.propagate(literal ^ 1);
      if (clause != ClauseStore.NONE) {
        conflict.clear();
        clauses.use(clause, 0, conflict);
        return false;
      }
    }
    return true;
  }

  private boolean propagateBinary(int literal) {
    byte[] values = trail.values();
    int reason = Reason.of(Reason.BINARY, literal);
    int[] implied = implications.row(literal);
    for (int i = 1, end = implied[0]; i < end; i++) {
      int value = values[implied[i]];
      if (value == Trail.UNSET) {
        trail.assign(implied[i], reason);
      } else if (value == Trail.FALSE) {
        return binaryConflict(literal ^ 1, implied[i]);
      }
    }
    return !groupsOf.mayHave(literal) || propagateGroups(literal, reason);
  }

  private boolean propagateGroups(int literal, int reason) {
    byte[] values = trail.values();
    int[] memberships = groupsOf.row(literal);
    for (int i = 1; i < memberships[0]; i++) {
      for (int member : groups.get(memberships[i])) {
        if (values[member] == Trail.UNSET) {
          trail.assign(member ^ 1, reason);
        } else if (values[member] == Trail.TRUE && member != literal) {
          return binaryConflict(literal ^ 1, member ^ 1);
        }
      }
    }
    return true;
  }

  private boolean binaryConflict(int first, int second) {
    conflict.clear();
    conflict.add(first);
    conflict.add(second);
    return false;
  }

  /** Appends the false literals that made a true literal follow. */
  public void explain(int literal, IntList target) {
    int reason = trail.reasonOf(Lit.variable(literal));
    int reference = Reason.reference(reason);
    switch (Reason.kind(reason)) {
      case Reason.BINARY -> target.add(Lit.not(reference));
      case Reason.CLAUSE -> clauses.use(reference, 1, target);
      case Reason.LINEAR -> linears.explain(reference, literal, target);
      default -> throw new IllegalStateException("the literal was not implied");
    }
  }

  /** Sends all constraints but the long learned ones. */
  public void sendTo(ConstraintSink sink) {
    for (int literal = 0; literal < 2 * trail.variableCount(); literal++) {
      int[] implied = implications.row(literal);
      for (int i = 1; i < implied[0]; i++) {
        if (Lit.not(literal) < implied[i]) {
          sink.addClause(Lit.not(literal), implied[i]);
        }
      }
    }
    for (int[] group : groups) {
      sink.addLinear(Linear.atMostOne(group));
    }
    clauses.sendGivenTo(sink::addClause);
    linears.sendGivenTo(sink);
  }
}
