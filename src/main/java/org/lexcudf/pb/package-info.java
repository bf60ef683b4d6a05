/** Clauses, linear constraints and objectives over Boolean variables. */
@NullMarked
package org.lexcudf.pb;

import org.jspecify.annotations.NullMarked;
