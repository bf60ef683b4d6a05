/** The reader of Debian's formats: APT's scenarios, package lists and dpkg's status file. */
package org.lexcudf.ecosystem.debian;
