package org.lexcudf.ecosystem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Universe;

/** Recognises and reads the files of one ecosystem. */
public interface EcosystemReader {
  /** The document, or null if the first source is in no format of the ecosystem's own. */
  default @Nullable Document read(Sources sources) {
    return null;
  }

  /** The ecosystem, if a CUDF document with this universe came from it. */
  default @Nullable Ecosystem ofCudf(Universe universe) {
    return null;
  }

  /** The properties of such a document that names and versions are shown by. */
  default List<String> labels() {
    return List.of();
  }
}
