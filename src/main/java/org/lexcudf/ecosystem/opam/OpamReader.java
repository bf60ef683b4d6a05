package org.lexcudf.ecosystem.opam;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.model.Universe;

/** opam writes only CUDF, with its own names and versions as properties. */
public final class OpamReader implements EcosystemReader {
  @Override
  public @Nullable Ecosystem ofCudf(Universe universe) {
    return universe.schema().find(OpamCudf.NAME).isPresent()
            || universe.schema().find(OpamCudf.VERSION).isPresent()
        ? new OpamCudf(universe)
        : null;
  }

  @Override
  public List<String> labels() {
    return List.of(OpamCudf.NAME, OpamCudf.VERSION);
  }
}
