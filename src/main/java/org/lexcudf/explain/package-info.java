/** Why there is no solution, why a package changes, and which packages can never be installed. */
@NullMarked
package org.lexcudf.explain;

import org.jspecify.annotations.NullMarked;
