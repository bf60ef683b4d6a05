/** What the command line and the API both do with a document. */
@NullMarked
package org.lexcudf.operation;

import org.jspecify.annotations.NullMarked;
