/** Questions about all the optimal models of a problem. */
package org.lexcudf.optimize.optima;
