/** Small tools that every other package may use. */
@NullMarked
package org.lexcudf.base;

import org.jspecify.annotations.NullMarked;
