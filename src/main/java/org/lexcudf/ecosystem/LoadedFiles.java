package org.lexcudf.ecosystem;

import org.lexcudf.ecosystem.input.Scope;

/** Files that have been read once, for any number of questions. */
public interface LoadedFiles {
  /**
   * The document that a single run for this scope would read. Questions that need the same lists
   * get the same document.
   */
  Document document(Scope scope);
}
