/** Good models without proofs, for a run that is cut short. */
@NullMarked
package org.lexcudf.optimize.local;

import org.jspecify.annotations.NullMarked;
