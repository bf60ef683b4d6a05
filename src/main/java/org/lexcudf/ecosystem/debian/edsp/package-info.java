/** The protocol between apt and an external solver. */
@NullMarked
package org.lexcudf.ecosystem.debian.edsp;

import org.jspecify.annotations.NullMarked;
