/** CUDF that was made of Debian's packages, by dose, apt-cudf or lexcudf itself. */
@NullMarked
package org.lexcudf.ecosystem.dose;

import org.jspecify.annotations.NullMarked;
