/** The files that a reader is given, and what they are read for. */
package org.lexcudf.ecosystem.input;
