/** Lexicographic optimisation, and the choice among its strategies. It knows no packages. */
package org.lexcudf.optimize;
