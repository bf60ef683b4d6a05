/** What an ecosystem is made of: a reader, a naming and a policy. */
@NullMarked
package org.lexcudf.ecosystem;

import org.jspecify.annotations.NullMarked;
