/** Solves for a lock, and from an earlier one. */
@NullMarked
package org.lexcudf.locking;

import org.jspecify.annotations.NullMarked;
