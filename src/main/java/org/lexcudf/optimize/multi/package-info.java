/** Several costs at once: balances and Pareto fronts. */
@NullMarked
package org.lexcudf.optimize.multi;

import org.jspecify.annotations.NullMarked;
