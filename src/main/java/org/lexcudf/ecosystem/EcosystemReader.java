package org.lexcudf.ecosystem;

import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.model.Universe;
import org.lexcudf.text.Decoder;

/** Recognises and reads the files of one ecosystem. */
public interface EcosystemReader {
  /** Whether a file that starts so is in a format of the ecosystem's own. */
  default boolean recognises(String head) {
    return false;
  }

  /** Reads a file that it {@link #recognises}. */
  default Document read(Decoder.Preview input, String source, ReadOptions options) {
    throw new UnsupportedOperationException("it has no format of its own");
  }

  /** The ecosystem, if a CUDF document with this universe came from it. */
  @Nullable Ecosystem ofCudf(Universe universe);
}
