/** CUDF that was made of Debian's packages, by dose, apt-cudf or lexcudf itself. */
package org.lexcudf.ecosystem.dose;
