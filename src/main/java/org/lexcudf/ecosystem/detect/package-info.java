/** The one place that lists the ecosystems, and chooses among them. */
package org.lexcudf.ecosystem.detect;
