/** Findings as graphs, plots and web pages. */
package org.lexcudf.report.picture;
