/** CUDF as opam and esy write it. */
@NullMarked
package org.lexcudf.ecosystem.opam;

import org.jspecify.annotations.NullMarked;
