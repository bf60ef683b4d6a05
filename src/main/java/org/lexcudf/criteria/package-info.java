/** The criteria language, and measuring a solution. */
@NullMarked
package org.lexcudf.criteria;

import org.jspecify.annotations.NullMarked;
