/** Source packages, and what it takes to build them. */
@NullMarked
package org.lexcudf.ecosystem.debian.source;

import org.jspecify.annotations.NullMarked;
