package org.lexcudf.ecosystem;

import java.util.BitSet;
import java.util.List;
import org.lexcudf.model.Request;

/**
 * What requests mean in an ecosystem, what they may not touch, and which solution is best by
 * default. Every request goes through {@link #interpret}, whether a file, a person, a question or a
 * fix made it.
 */
public interface Policy {
  Interpretation interpret(Request request);

  /**
   * All packages of the files, with nothing kept, for asking which of them can be installed at all.
   */
  Archive archive();

  /**
   * The policy for a request that replaces the file's own, and with it the switches that came with
   * that.
   */
  default Policy forNewRequest() {
    return this;
  }

  /** The addresses of repositories that the files refer to, and that were not read. */
  default List<String> unreadRepositories() {
    return List.of();
  }

  default boolean takesOptionalEntries() {
    return false;
  }

  /** Whether an installed package is known to be there because a person asked for it. */
  default boolean isManual(int pkg) {
    return false;
  }

  /**
   * An archive's packages.
   *
   * @param document its request demands what is always installed
   * @param judgedAlone the packages whose clauses change when they are asked for, so that an
   *     installation of many at once does not show that each can be installed
   */
  record Archive(Document document, BitSet judgedAlone) {}
}
