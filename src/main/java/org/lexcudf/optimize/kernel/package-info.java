/** Shrinks a problem before a long search, and completes the models of what is left. */
@NullMarked
package org.lexcudf.optimize.kernel;

import org.jspecify.annotations.NullMarked;
