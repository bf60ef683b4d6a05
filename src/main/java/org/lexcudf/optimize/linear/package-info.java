/** Branch and bound on the linear relaxation, for small problems such as knapsacks. */
package org.lexcudf.optimize.linear;
