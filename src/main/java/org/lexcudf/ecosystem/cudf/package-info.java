/** Plain CUDF, and what the ecosystems that write CUDF share. */
@NullMarked
package org.lexcudf.ecosystem.cudf;

import org.jspecify.annotations.NullMarked;
