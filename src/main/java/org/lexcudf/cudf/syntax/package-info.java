/** CUDF's stanzas and values, by the grammar and by the fast lane. */
package org.lexcudf.cudf.syntax;
