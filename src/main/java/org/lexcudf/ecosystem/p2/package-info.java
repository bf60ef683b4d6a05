/** The reader of Eclipse p2's repositories and profiles. */
@NullMarked
package org.lexcudf.ecosystem.p2;

import org.jspecify.annotations.NullMarked;
