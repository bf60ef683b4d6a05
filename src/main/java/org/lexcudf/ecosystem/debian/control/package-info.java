/** The syntax of Debian's control files. */
package org.lexcudf.ecosystem.debian.control;
