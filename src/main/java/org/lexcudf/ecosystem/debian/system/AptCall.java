package org.lexcudf.ecosystem.debian.system;

import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Catalog;

/** A system, with the command that apt was given on it. */
public interface AptCall {
  AptSystem system();

  DebianArchive packages();

  default Catalog catalog() {
    return packages().catalog();
  }

  AptCommand command();
}
