/** Bounds and counters as constraints. */
@NullMarked
package org.lexcudf.pb.encode;

import org.jspecify.annotations.NullMarked;
