/** The part of a universe that a solve has to look at, with the optimum kept. */
package org.lexcudf.slice;
