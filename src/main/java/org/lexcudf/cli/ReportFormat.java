package org.lexcudf.cli;

/** The forms of a report. */
enum ReportFormat {
  TEXT,
  JSON,
  DOT,
  HTML,
  SVG
}
