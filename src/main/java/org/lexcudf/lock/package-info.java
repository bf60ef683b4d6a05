/** The life of a lock: making one, changing it by as little as a command asks, and judging it. */
@NullMarked
package org.lexcudf.lock;

import org.jspecify.annotations.NullMarked;
