/** The part of a universe that a solve has to look at, with the optimum kept. */
@NullMarked
package org.lexcudf.slice;

import org.jspecify.annotations.NullMarked;
