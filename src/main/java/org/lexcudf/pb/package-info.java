/** Clauses, linear constraints and objectives. */
@NullMarked
package org.lexcudf.pb;

import org.jspecify.annotations.NullMarked;
