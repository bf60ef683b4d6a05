package org.lexcudf.project;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/** Defines literals for disjunctions and conjunctions, exactly, and once for equal inputs. */
final class Gates {
  private final PbProblem pb;
  private final BranchingHints hints;
  private final Map<Key, Integer> disjunctions = new HashMap<>();
  private final IntList clause = new IntList();

  Gates(PbProblem pb, BranchingHints hints) {
    this.pb = pb;
    this.hints = hints;
  }

  /** A literal for the disjunction of the options, which are given best first. */
  int or(IntList options) {
    if (options.size() <= 1) {
      return options.isEmpty() ? Lit.FALSE : options.get(0);
    }
    Key key = new Key(options.toArray());
    Integer known = disjunctions.get(key);
    if (known != null) {
      return known;
    }
    int output = pb.newLiteral();
    define(output, options);
    disjunctions.put(key, output);
    return output;
  }

  int and(int a, int b) {
    if (a == Lit.FALSE || b == Lit.FALSE || a == Lit.not(b)) {
      return Lit.FALSE;
    } else if (a == Lit.TRUE || a == b) {
      return b;
    } else if (b == Lit.TRUE) {
      return a;
    }
    int output = pb.newLiteral();
    long tag = pb.tag(PbProblem.UNTAGGED);
    pb.addClause(Lit.not(output), a);
    pb.addClause(Lit.not(output), b);
    pb.addClause(Lit.not(a), Lit.not(b), output);
    pb.tag(tag);
    return output;
  }

  /** Makes a fresh literal equal to the disjunction of the options. */
  void define(int output, IntList options) {
    long tag = pb.tag(PbProblem.UNTAGGED);
    require(output, options);
    for (int i = 0; i < options.size(); i++) {
      pb.addClause(Lit.not(options.get(i)), output);
    }
    pb.tag(tag);
  }

  /** If the condition holds, one of the options does. */
  void require(int condition, IntList options) {
    if (options.size() > 1) {
      hints.choices.add(pb.clauseCount());
    }
    clause.clear();
    clause.add(Lit.not(condition));
    clause.addAll(options);
    pb.addClause(clause);
  }

  @SuppressWarnings("ArrayRecordComponent") // It compares the contents.
  private record Key(int[] literals) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(literals, key.literals);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(literals);
    }
  }
}
