/** Reading and writing CUDF. */
@NullMarked
package org.lexcudf.cudf;

import org.jspecify.annotations.NullMarked;
