/** Questions about all the optimal models of a problem. */
@NullMarked
package org.lexcudf.optimize.optima;

import org.jspecify.annotations.NullMarked;
