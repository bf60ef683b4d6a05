/** Bounds and counters as constraints. */
package org.lexcudf.pb.encode;
