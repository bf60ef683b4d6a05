/** The one place that lists the ecosystems, and chooses among them. */
@NullMarked
package org.lexcudf.ecosystem.detect;

import org.jspecify.annotations.NullMarked;
