/**
 * The Java library: read or build a {@link org.lexcudf.CudfProblem}, give it to a {@link
 * org.lexcudf.Solver}, and look at the {@link org.lexcudf.Result}. Nothing here prints or exits.
 */
@NullMarked
package org.lexcudf;

import org.jspecify.annotations.NullMarked;
