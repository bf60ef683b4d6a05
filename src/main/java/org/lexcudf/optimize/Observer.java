package org.lexcudf.optimize;

/** Hears of each better model and each better bound. */
public interface Observer {
  void update(Standing standing);
}
