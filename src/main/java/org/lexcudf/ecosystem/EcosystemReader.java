package org.lexcudf.ecosystem;

import java.util.Optional;
import org.lexcudf.base.Threads;

/** Recognises and reads the files of one ecosystem. */
public interface EcosystemReader {
  /** Whether the first of a document's files is in one of the ecosystem's formats. */
  boolean recognises(Source first);

  Document read(Inputs inputs, Threads threads);

  /** Reads for many questions. Unless a reader takes a platform, all have the same document. */
  default LoadedFiles load(Inputs inputs, Threads threads) {
    Document document = read(inputs, threads);
    return options -> document;
  }

  /** Whether the ecosystem has filters, which look at {@link Inputs#environment}. */
  default boolean takesEnvironment() {
    return false;
  }

  /**
   * Whether the ecosystem has architectures and source packages, which {@link Inputs#lists} is
   * about.
   */
  default boolean takesPlatform() {
    return false;
  }

  /**
   * What a file is, such as "an APT scenario", if it has to be CUDF but is plainly the ecosystem's.
   */
  default Optional<String> mistakenForCudf(FirstStanza stanza) {
    return Optional.empty();
  }
}
