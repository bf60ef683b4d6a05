/** An incremental CDCL solver for clauses and linear constraints, under assumptions. */
package org.lexcudf.engine;
