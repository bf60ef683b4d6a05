/** The constraints, the assignment, and what follows from the two. */
package org.lexcudf.engine.propagation;
