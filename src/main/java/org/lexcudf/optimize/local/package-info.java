/** Good models without proofs, for the portfolio and for a run that is cut short. */
@NullMarked
package org.lexcudf.optimize.local;

import org.jspecify.annotations.NullMarked;
