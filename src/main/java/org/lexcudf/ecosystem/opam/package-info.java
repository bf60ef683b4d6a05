/** CUDF as opam writes it. */
@NullMarked
package org.lexcudf.ecosystem.opam;

import org.jspecify.annotations.NullMarked;
