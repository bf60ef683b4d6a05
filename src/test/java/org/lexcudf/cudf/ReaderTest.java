package org.lexcudf.cudf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.cudf.read.CudfDocument;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.write.CudfWriter;
import org.lexcudf.testing.Documents;
import org.lexcudf.text.Limits;

class ReaderTest {
  private static final ReadOptions STRICT = new ReadOptions(true, true);
  private static final String CLEAN =
      "preamble: \nproperty: by: string = [\"\"]\n\npackage: a\nversion: 1\ndepends: b,\n c\nby: Zoë\n\npackage: b\nversion: 2\nby: José\n\nrequest: \ninstall: a\n";

  static Stream<Arguments> spellings() throws IOException {
    return Stream.of(
        Arguments.of("byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
        Arguments.of("UTF-16", CLEAN.getBytes(StandardCharsets.UTF_16)),
        Arguments.of(
            "UTF-16 from Windows", ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        Arguments.of("UTF-16 unmarked", CLEAN.getBytes(UTF_16LE)),
        Arguments.of("UTF-32LE", ("\uFEFF" + CLEAN).getBytes("UTF-32LE")),
        Arguments.of("UTF-32BE", ("\uFEFF" + CLEAN).getBytes("UTF-32BE")),
        Arguments.of("Latin-1", CLEAN.getBytes(ISO_8859_1)),
        Arguments.of("CRLF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
        Arguments.of("CR", CLEAN.replace("\n", "\r").getBytes(UTF_8)),
        Arguments.of(
            "mixed line ends", CLEAN.replace("\n", "\r\n").replaceFirst("\r", "").getBytes(UTF_8)),
        Arguments.of("trailing blanks", CLEAN.replace("\n", " \t \n").getBytes(UTF_8)),
        Arguments.of("tabs", CLEAN.replace(' ', '\t').getBytes(UTF_8)),
        Arguments.of("no final newline", CLEAN.strip().getBytes(UTF_8)),
        Arguments.of("no space", CLEAN.replace(": \n", ":\n").getBytes(UTF_8)),
        Arguments.of("gzip", packed("gz", CLEAN)),
        Arguments.of("xz", packed("xz", CLEAN)),
        Arguments.of("bzip2", packed("bzip2", CLEAN.replace("\n", "\r\n"))));
  }

  private static byte[] packed(String format, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream stream =
        new CompressorStreamFactory().createCompressorOutputStream(format, bytes)) {
      stream.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void otherSpellingsReadTheSameAndSilently(String name, byte[] bytes) {
    CudfDocument document = Documents.read(bytes, ReadOptions.defaults());
    assertEquals(
        CudfWriter.write(Documents.problem(CLEAN)), CudfWriter.write(document.problem()), name);
    assertEquals(List.of(), document.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Package: a; Version: 1; installed: True / request: r # in:1:1: "Package" should be in lower case (and 2 more like it)
          a 1; depends:  / request: r # in:3:1: an empty formula should be written "true!"
          a_b 1; depends: c*, d:e, f~ / request: r # in:1:11: CUDF names hold no "_", but "a_b" does (and 3 more like it)
          a 1; conflicts: b = -2, c > 0 / request: r # in:3:16: versions start at 1, but this one is -2 (and 1 more like it)
          a 1; colour: red / request: r # in:3:1: the preamble does not declare the property "colour"
          a 1 # in:4:1: the document has no request stanza
          """)
  void libertiesGetOneWarningAKindAndAreRefusedWhenStrict(String document, String warning) {
    byte[] bytes = Documents.text(document).getBytes(UTF_8);
    assertEquals(List.of(warning), Documents.read(bytes, ReadOptions.defaults()).warnings());
    assertThrows(InputException.class, () -> Documents.read(bytes, STRICT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a 1 / b 1 / a 1 # in:7:1: package "a" version 1 appears twice # the one at line 1
          a 1; version: 2 # in:3:1: "version" appears twice # remove one
          a 1; package: b # in:3:1: "package" appears twice # blank line
          package: a # in:1:1: this package has no "version" # version: 1
          preamble; property: n: nat / a 1 # in:4:1: this package has no "n" # default
          preamble; property: n: nat / a 1; n: -1 # in:6:4: unexpected "-1" in "n" # 0 or more
          preamble; property: n: natt # in:2:14: unknown type "natt" # "nat"
          a 0 # in:2:10: unexpected "0" # 1 or more
          a 99999999999999999999 # in:2:10: this number does not fit # ^
          a 1; depends: b,;  c >= x # in:4:7: unexpected "x" # formula
          a 1; provides: b > 1 # in:3:13: provides takes no range # name = version
          a 1; depend: b # in:3:1: the preamble does not declare # "depends"
          a 1; install: b # in:3:1: "install" does not belong # request
          a 1 / request; instal: a # in:5:1: "instal" does not belong # "install"
          a 1 / request; delete: a # in:5:1: "delete" does not belong # install, remove
          a 1; requires: b # in:3:1: "requires" is no relation # declare
          a 1; recommends: b (>= 1) # in:3:15: unexpected "(" # formula
          request: r / a 1 # in:3:1: a stanza follows the request # to the end
          a 1 / preamble: p # in:4:1: the preamble must be the first # top
          a 1; just words # in:3:1: expected a field # comment
          """)
  void errorsNameThePlaceTheCauseAndTheMend(String document, String start, String mend) {
    String message =
        assertThrows(InputException.class, () -> Documents.problem(Documents.text(document)))
            .getMessage();
    assertTrue(
        message.startsWith(start) && message.substring(message.indexOf('\n')).contains(mend),
        message);
  }

  @Test
  void strictReadingDoesNotTakeAnEncodedFileForADamagedOne() throws IOException {
    for (byte[] bytes : List.of(packed("gz", CLEAN), CLEAN.getBytes(UTF_16LE))) {
      String outcome = Mutations.outcome(bytes, STRICT);
      assertTrue(
          outcome.startsWith("ERROR in:1:1: the input is compressed, or in UTF-16"), outcome);
    }
  }

  @Test
  void anErrorShowsItsLineWithoutControlCharacters() {
    assertEquals(
        "in:3:12: unexpected \"?\" in \"keep\"\n  keep: none ?[2J\n             ^\n  Expected one of none, version, package, feature.",
        assertThrows(
                InputException.class,
                () -> Documents.problem("package: a\nversion: 1\nkeep: none \u001b[2J\n"))
            .getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void anArchiveCutAnywhereIsRefused(String format) throws IOException {
    byte[] whole = packed(format, CLEAN);
    for (int length = 6; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThrows(
          InputException.class,
          () -> Documents.read(cut, ReadOptions.defaults()),
          "length " + length);
    }
  }

  @Test
  void inputBeyondTheLimitsIsRefused() throws IOException {
    ReadOptions small =
        new ReadOptions(
            false, true, true, new Limits(1 << 20, 100_000, 1000), null, Threads.usual());
    assertTrue(
        Mutations.outcome(packed("gz", "\n".repeat(2 << 20)), small)
            .contains("larger than the limit of 1 MiB"));
    assertTrue(
        Mutations.outcome(("\n\n#" + "x".repeat(2000)).getBytes(UTF_8), small)
            .startsWith("ERROR in:3:1001: this line is longer"));
    assertTrue(
        Mutations.outcome("a: b\n".repeat(50_000).getBytes(UTF_8), small)
            .contains("this stanza is longer"));
  }

  @Test
  void colourCodesAreNamedAsTheCause() {
    assertTrue(
        Mutations.outcome("\u001b[1mpackage: a\n".getBytes(UTF_8), ReadOptions.defaults())
            .contains("colour codes"));
  }
}
