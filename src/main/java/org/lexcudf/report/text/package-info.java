/** Findings in English. JSON and the pictures take their sentences from here. */
@NullMarked
package org.lexcudf.report.text;

import org.jspecify.annotations.NullMarked;
