/** Reading and writing CUDF. */
package org.lexcudf.cudf;
