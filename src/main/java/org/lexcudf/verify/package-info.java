/** Checks a solution against the unsliced problem, sharing no logic with the projection. */
@NullMarked
package org.lexcudf.verify;

import org.jspecify.annotations.NullMarked;
