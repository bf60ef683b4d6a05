package org.lexcudf.ecosystem.p2;

import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.Sources;

/** Reads p2's repositories and profiles. */
public final class P2Reader implements EcosystemReader {
  @Override
  public @Nullable Document read(Sources sources) {
    return sources.first().isDirectory() || Metadata.isXml(sources.first())
        ? Loading.read(sources)
        : null;
  }
}
