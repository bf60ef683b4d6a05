/** The reader of Debian's formats: APT's scenarios, package lists and dpkg's status file. */
@NullMarked
package org.lexcudf.ecosystem.debian;

import org.jspecify.annotations.NullMarked;
