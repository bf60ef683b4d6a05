/** How a system's apt is set up: its configuration, preferences and sources. */
package org.lexcudf.ecosystem.debian.settings;
