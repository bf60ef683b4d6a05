/** An incremental CDCL solver for clauses and linear constraints, under assumptions. */
@NullMarked
package org.lexcudf.engine;

import org.jspecify.annotations.NullMarked;
