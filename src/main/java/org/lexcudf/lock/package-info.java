/** The life of a lock: making one, changing it by as little as a command asks, and judging it. */
package org.lexcudf.lock;
