/** The way from a problem to a checked answer: slice, project, optimise, decode, verify. */
package org.lexcudf.solve;
