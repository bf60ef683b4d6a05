/** Cuts decoded text into stanzas, for CUDF and Debian alike. */
package org.lexcudf.text.stanza;
