/** Solves from an earlier lock, and gives each package its reason. */
package org.lexcudf.lock.solve;
