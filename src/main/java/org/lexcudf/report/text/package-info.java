/** Findings in English. JSON and the pictures take their sentences from here. */
package org.lexcudf.report.text;
