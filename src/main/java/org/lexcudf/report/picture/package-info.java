/** Findings as graphs, plots and web pages. */
@NullMarked
package org.lexcudf.report.picture;

import org.jspecify.annotations.NullMarked;
