/** Arguments, causes, fixes and what-ifs as data, with no sentences and no ecosystem's names. */
package org.lexcudf.explain;
