package org.lexcudf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.text.Decoder;

/** The lines of a file, in any encoding and compression that lexcudf reads. */
record TextFile(String name, List<String> lines) {
  static TextFile read(Path file) throws IOException {
    try (InputStream packed = Decoder.open(file.toFile())) {
      byte[] text = Decoder.decode(packed, file.toString()).readAllBytes();
      return new TextFile(file.toString(), new String(text, UTF_8).lines().toList());
    }
  }

  /** An error on the line of an index. */
  InputException error(int index, String problem) {
    String line = index < lines.size() ? lines.get(index) : "";
    return new InputException(new Place(name, index + 1, 1, line), problem, null);
  }
}
