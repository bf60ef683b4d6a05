/** The lock file: what it holds, and how it is read and written. */
@NullMarked
package org.lexcudf.lock.file;

import org.jspecify.annotations.NullMarked;
