/** Optimisation by another program. */
package org.lexcudf.optimize.external;
