/** Shrinks a problem before a long search, and completes the models of what is left. */
package org.lexcudf.optimize.kernel;
