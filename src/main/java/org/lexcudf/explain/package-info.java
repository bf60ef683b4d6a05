/** Arguments, causes, fixes and what-ifs as data, with no sentences and no ecosystem's names. */
@NullMarked
package org.lexcudf.explain;

import org.jspecify.annotations.NullMarked;
