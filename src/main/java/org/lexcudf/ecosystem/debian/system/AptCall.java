package org.lexcudf.ecosystem.debian.system;

import org.lexcudf.ecosystem.debian.archive.DebianArchive;

/** A system, with the command that apt was given on it. */
public interface AptCall {
  AptSystem system();

  DebianArchive packages();

  AptCommand command();

  /** It is false for package lists of which nothing has been asked. */
  boolean hasCommand();
}
