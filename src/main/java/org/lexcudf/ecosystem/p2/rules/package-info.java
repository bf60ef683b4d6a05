/** What the requirements of units mean in an environment, with patches and slices. */
@NullMarked
package org.lexcudf.ecosystem.p2.rules;

import org.jspecify.annotations.NullMarked;
