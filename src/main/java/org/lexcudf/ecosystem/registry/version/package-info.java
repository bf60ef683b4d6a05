/** The orders of a program's own versions. */
package org.lexcudf.ecosystem.registry.version;
