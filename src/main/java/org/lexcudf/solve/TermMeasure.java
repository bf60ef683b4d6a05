package org.lexcudf.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;

/**
 * What one criterion measures on a solution.
 *
 * @param proven whether the solution is known to be optimal up to and including this criterion
 * @param bound if it is not: the best value that an optimal solution can have, where that is known
 */
public record TermMeasure(
    Term term, Criteria.Level level, BigInteger value, boolean proven, @Nullable BigInteger bound) {
  /** The values of a solution of which nothing else is known. */
  public static List<TermMeasure> unproven(Criteria criteria, List<BigInteger> values) {
    List<TermMeasure> measures = new ArrayList<>();
    if (values.isEmpty()) {
      return measures;
    }
    for (Criteria.Level level : criteria.levels()) {
      for (Term term : level.terms()) {
        measures.add(new TermMeasure(term, level, values.get(measures.size()), false, null));
      }
    }
    return measures;
  }
}
