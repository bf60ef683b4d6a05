/** What every strategy is, and how it reports its progress. */
package org.lexcudf.optimize.run;
