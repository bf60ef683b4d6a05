/** A Debian system before any request: its pins, its switches and its Essential set. */
package org.lexcudf.ecosystem.debian.system;
