/** Strategies that minimise a list of objectives, most important first. */
@NullMarked
package org.lexcudf.optimize;

import org.jspecify.annotations.NullMarked;
