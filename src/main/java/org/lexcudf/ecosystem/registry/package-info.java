/** The packages that a Java program describes itself, with versions in an order of its choice. */
@NullMarked
package org.lexcudf.ecosystem.registry;

import org.jspecify.annotations.NullMarked;
