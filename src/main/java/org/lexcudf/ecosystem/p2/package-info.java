/** Eclipse p2: its metadata, its rules of resolution and its objective. */
@NullMarked
package org.lexcudf.ecosystem.p2;

import org.jspecify.annotations.NullMarked;
