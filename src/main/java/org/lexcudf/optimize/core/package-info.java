/** Exact minimisation of one objective after another, by cores or by better models. */
@NullMarked
package org.lexcudf.optimize.core;

import org.jspecify.annotations.NullMarked;
