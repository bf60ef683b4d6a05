/** CUDF as an ecosystem, and what its dialects have in common. */
@NullMarked
package org.lexcudf.ecosystem.cudf;

import org.jspecify.annotations.NullMarked;
