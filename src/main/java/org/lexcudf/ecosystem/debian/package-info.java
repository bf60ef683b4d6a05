/** Debian: APT's scenarios, package lists, and CUDF as dose writes it. */
@NullMarked
package org.lexcudf.ecosystem.debian;

import org.jspecify.annotations.NullMarked;
