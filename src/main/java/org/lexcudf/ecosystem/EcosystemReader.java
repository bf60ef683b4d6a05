package org.lexcudf.ecosystem;

import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.parts.Setting;

/** Recognises and reads the files of one ecosystem. */
public interface EcosystemReader {
  /** What messages call its files, such as "p2 repositories". */
  String formats();

  /** Whether the first of a document's files is in one of the ecosystem's formats. */
  boolean recognises(Source first);

  /** The settings that it takes. Others are refused. */
  Set<Setting> settings();

  /**
   * Reads or refuses every file of the inputs. A lock among them may be left alone: a document
   * whose provenance lacks it is made to start from it afterwards.
   */
  LoadedFiles load(Inputs inputs, Threads threads);

  /** What a file that should be CUDF is instead, such as "an APT scenario", if it is ours. */
  default Optional<String> mistakenForCudf(FirstStanza stanza) {
    return Optional.empty();
  }
}
