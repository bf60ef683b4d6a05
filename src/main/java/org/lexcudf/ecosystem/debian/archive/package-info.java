/** Debian's packages and what their relations mean, whatever is asked of them. */
package org.lexcudf.ecosystem.debian.archive;
