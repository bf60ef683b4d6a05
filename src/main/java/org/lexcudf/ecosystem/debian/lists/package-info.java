/** Package lists as people have them: files, directories, and the state of a system. */
@NullMarked
package org.lexcudf.ecosystem.debian.lists;

import org.jspecify.annotations.NullMarked;
