/** Branch and bound on the linear relaxation, for small problems such as knapsacks. */
@NullMarked
package org.lexcudf.optimize.linear;

import org.jspecify.annotations.NullMarked;
