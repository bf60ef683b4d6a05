/** Arranges a core as trees that people can read. */
package org.lexcudf.explain.argument;
