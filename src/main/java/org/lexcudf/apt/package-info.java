/**
 * APT's external solver protocol (EDSP) and Debian's package lists, translated to and from the
 * model.
 */
@NullMarked
package org.lexcudf.apt;

import org.jspecify.annotations.NullMarked;
