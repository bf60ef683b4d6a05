/** What the command line and the API both do with a document or a file of constraints. */
@NullMarked
package org.lexcudf.operation;

import org.jspecify.annotations.NullMarked;
