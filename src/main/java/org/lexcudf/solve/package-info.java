/** The way from a problem to a checked answer: slice, project, optimise, decode, verify. */
@NullMarked
package org.lexcudf.solve;

import org.jspecify.annotations.NullMarked;
