package org.lexcudf.optimize.core;

/** Hears of each better model and each better bound. */
public interface SearchListener {
  void update(SearchProgress progress);
}
