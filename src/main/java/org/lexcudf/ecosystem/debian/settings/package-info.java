/** How a system's apt is set up: its configuration, preferences and sources. */
@NullMarked
package org.lexcudf.ecosystem.debian.settings;

import org.jspecify.annotations.NullMarked;
