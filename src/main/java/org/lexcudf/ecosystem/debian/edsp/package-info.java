/** The protocol between apt and an external solver. */
package org.lexcudf.ecosystem.debian.edsp;
