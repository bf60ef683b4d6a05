package org.lexcudf.ecosystem.detect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.base.InputException;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.testing.Documents;

class EcosystemsTest {
  private static Document readAsCudf(String text, boolean strict) {
    return Ecosystems.readCudf(
        new Inputs(Source.ofText("in", text.replace("; ", "\n"))), new ReadOptions(strict, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Package: bash; Version: 5.2-1                                 | in:1:1: this looks like a Debian Packages file
          ; # a note; Package: a; Version: 1; Architecture: all; Status: x | in:3:1: this looks like a Debian Packages file
          Request: EDSP 0.5; Architecture: amd64                        | in:1:1: this looks like an APT scenario
          <repository/>                                                 | in:1:1: this looks like p2's XML
          """,
      quoteCharacter = '"')
  void anotherFormatIsRefusedWhereCudfIsNeeded(String text, String message) {
    for (boolean strict : List.of(false, true)) {
      String refusal =
          assertThrows(InputException.class, () -> readAsCudf(text, strict)).getMessage();
      assertTrue(refusal.startsWith(message) && refusal.contains("--format cudf"), refusal);
    }
  }

  @ParameterizedTest
  @CsvSource({"plain, opam", "opam, plain"})
  void theFileThatCannotBeCombinedIsTheOneInADialect(String first, String second) {
    Map<String, Source> files =
        Map.of(
            "plain",
            Source.ofText("plain", "request: r\n"),
            "opam",
            Source.ofText("opam", "preamble: \nproperty: opam-name: string\n\nrequest: r\n"));
    Inputs inputs = Documents.inputs(files.get(first), List.of(files.get(second)), null, Map.of());
    String refusal =
        assertThrows(InputException.class, () -> Ecosystems.read(inputs, ReadOptions.defaults()))
            .getMessage();
    assertTrue(refusal.startsWith("opam: CUDF that was made of another format"), refusal);
  }

  @Test
  void cudfWithCapitalsIsStillCudf() {
    assertEquals(
        1,
        readAsCudf("Package: a; Version: 1; Depends: a; ; request: r", false)
            .problem()
            .universe()
            .size());
  }
}
