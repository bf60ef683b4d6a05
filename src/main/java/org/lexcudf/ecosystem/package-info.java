/** What the pipeline must not know: how a package system spells and orders things. */
@NullMarked
package org.lexcudf.ecosystem;

import org.jspecify.annotations.NullMarked;
