/** The packages that a Java program describes itself, with versions in an order of its choice. */
package org.lexcudf.ecosystem.registry;
