/** Branch and bound on the linear relaxation, for small problems that count. */
@NullMarked
package org.lexcudf.optimize.linear;

import org.jspecify.annotations.NullMarked;
