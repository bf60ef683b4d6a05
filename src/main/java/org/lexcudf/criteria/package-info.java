/** The criteria language, and measuring a solution. */
package org.lexcudf.criteria;
