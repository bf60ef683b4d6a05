package org.lexcudf.cli.arguments;

/** The forms of a report. */
public enum ReportFormat {
  TEXT,
  JSON,
  DOT,
  HTML,
  SVG
}
