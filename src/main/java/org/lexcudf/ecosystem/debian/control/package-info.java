/** The syntax of Debian's control files. */
@NullMarked
package org.lexcudf.ecosystem.debian.control;

import org.jspecify.annotations.NullMarked;
