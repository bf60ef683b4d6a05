/** Why there is no solution, in words. */
package org.lexcudf.report.argument;
