/** What apt's configuration and this machine say, which no scenario tells. */
@NullMarked
package org.lexcudf.ecosystem.debian.settings;

import org.jspecify.annotations.NullMarked;
