/** Good models without proofs, for the portfolio and for a run that is cut short. */
package org.lexcudf.optimize.local;
