/** p2's small languages: versions, ranges and filters. */
@NullMarked
package org.lexcudf.ecosystem.p2.expression;

import org.jspecify.annotations.NullMarked;
