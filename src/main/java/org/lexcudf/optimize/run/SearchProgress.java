package org.lexcudf.optimize.run;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexcudf.pb.Model;

/**
 * How far an optimisation has come.
 *
 * @param best the best model so far
 * @param proven how many of the goals, from the first, it is known to be optimal for
 * @param bound what the next goal is known to cost at least, if it has a single cost
 */
public record SearchProgress(Model best, int proven, @Nullable BigInteger bound) {}
