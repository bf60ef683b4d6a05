package org.lexcudf.optimize.run;

import java.math.BigInteger;
import java.util.List;

/** Hears of each better model and each better bound. */
public interface SearchListener {
  void update(SearchProgress progress);

  /** Tells the point from which the goal of this index measures its costs. */
  default void foundIdeal(int goal, List<BigInteger> ideal) {}
}
