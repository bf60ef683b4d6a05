/** Findings as JSON, for programs. */
@NullMarked
package org.lexcudf.report.json;

import org.jspecify.annotations.NullMarked;
