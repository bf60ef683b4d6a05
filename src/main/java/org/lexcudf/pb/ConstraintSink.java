package org.lexcudf.pb;

import org.lexcudf.base.IntList;

/** Something that variables and constraints are added to. Variable 0 is there from the start. */
public interface ConstraintSink {
  /** Adds a variable, and returns its positive literal. */
  int newLiteral();

  /** Adds the clause of a range of literals, which may repeat or be constants. */
  void addClause(int[] literals, int from, int to);

  void addLinear(Linear constraint);

  default void addClause(int... literals) {
    addClause(literals, 0, literals.length);
  }

  default void addClause(IntList literals) {
    addClause(literals.array(), 0, literals.size());
  }
}
