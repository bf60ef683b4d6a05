/** Reads a CUDF document into a universe. */
package org.lexcudf.cudf.read;
