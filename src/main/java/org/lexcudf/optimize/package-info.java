/** Lexicographic optimisation, and the choice among its strategies. It knows no packages. */
@NullMarked
package org.lexcudf.optimize;

import org.jspecify.annotations.NullMarked;
