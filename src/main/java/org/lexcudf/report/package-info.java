/** Turns what operations return into the form that is asked for. */
@NullMarked
package org.lexcudf.report;

import org.jspecify.annotations.NullMarked;
