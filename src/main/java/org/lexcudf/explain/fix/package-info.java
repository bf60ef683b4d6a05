/** Finds and confirms the changes that make a request solvable. */
package org.lexcudf.explain.fix;
