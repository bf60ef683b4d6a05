/** Debian's packages, and which of them an atom matches under Multi-Arch. */
package org.lexcudf.ecosystem.debian.catalog;
