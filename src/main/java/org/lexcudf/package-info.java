/**
 * The Java library: read a {@link org.lexcudf.CudfProblem}, or build one of a program's own
 * packages with a {@link org.lexcudf.PackageRegistry}. Ask it for some {@link org.lexcudf.Wishes},
 * give it to a {@link org.lexcudf.Solver}, and look at the {@link org.lexcudf.Result}. A solver
 * also takes plain constraints, as a {@link org.lexcudf.PbInstance}. Nothing here prints or exits.
 */
@NullMarked
package org.lexcudf;

import org.jspecify.annotations.NullMarked;
