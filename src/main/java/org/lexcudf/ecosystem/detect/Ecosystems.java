package org.lexcudf.ecosystem.detect;

import java.io.InputStream;
import java.util.List;
import org.lexcudf.cudf.CudfDocument;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.cudf.CudfEcosystem;
import org.lexcudf.ecosystem.debian.DebianReader;
import org.lexcudf.ecosystem.opam.OpamReader;
import org.lexcudf.model.Universe;
import org.lexcudf.text.Decoder;

/** Opens a file, and chooses its ecosystem. */
public final class Ecosystems {
  private static final List<EcosystemReader> READERS =
      List.of(new OpamReader(), new DebianReader());

  private Ecosystems() {}

  /** Reads a stream of any format to its end, and leaves it open. */
  public static Document read(InputStream input, String source, ReadOptions options) {
    if (options.strict()) {
      return readCudf(input, source, options);
    }
    Decoder.Preview preview = Decoder.preview(input, source);
    for (EcosystemReader reader : READERS) {
      if (reader.recognises(preview.head())) {
        return reader.read(preview, source, options);
      }
    }
    return readCudf(preview.stream(), source, options);
  }

  public static Document readCudf(InputStream input, String source, ReadOptions options) {
    CudfDocument document = CudfReader.read(input, source, options);
    return new Document(
        of(document.problem().universe()),
        document.problem(),
        document.warnings(),
        document.endWithoutRequest());
  }

  /** The ecosystem that wrote a CUDF document, which shows in the properties that it declares. */
  public static Ecosystem of(Universe universe) {
    for (EcosystemReader reader : READERS) {
      Ecosystem ecosystem = reader.ofCudf(universe);
      if (ecosystem != null) {
        return ecosystem;
      }
    }
    return new CudfEcosystem(universe);
  }
}
