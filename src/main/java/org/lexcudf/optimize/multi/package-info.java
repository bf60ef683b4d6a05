/** Several costs at once: balances and Pareto fronts. */
package org.lexcudf.optimize.multi;
