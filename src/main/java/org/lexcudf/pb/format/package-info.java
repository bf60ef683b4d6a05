/** The files of the pseudo-Boolean, MaxSAT and SAT competitions. */
@NullMarked
package org.lexcudf.pb.format;

import org.jspecify.annotations.NullMarked;
