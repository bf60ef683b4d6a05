/** Optimisation by another program. */
@NullMarked
package org.lexcudf.optimize.external;

import org.jspecify.annotations.NullMarked;
