package org.lexcudf.operation;

/** What a problem can be written as. */
public enum ExportFormat {
  OPB,
  WCNF,
  CUDF
}
