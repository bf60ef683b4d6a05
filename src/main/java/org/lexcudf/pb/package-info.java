/** Clauses, linear constraints and objectives. */
package org.lexcudf.pb;
