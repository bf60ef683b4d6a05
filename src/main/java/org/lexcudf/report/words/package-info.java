/** The phrases and the layout that all reports share. */
package org.lexcudf.report.words;
