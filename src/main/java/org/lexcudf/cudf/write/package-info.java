/** Writes problems and solutions as CUDF. */
package org.lexcudf.cudf.write;
