/** Debian's packages and what their relations mean, whatever is asked of them. */
@NullMarked
package org.lexcudf.ecosystem.debian.archive;

import org.jspecify.annotations.NullMarked;
