package org.lexcudf.cli.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Main;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.Failure;
import org.lexcudf.cli.process.Terminal;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.text.Limits;
import org.lexcudf.text.stanza.Block;
import org.lexcudf.text.stanza.BlockReader;

/** Input that is damaged, packed or too much, in every reader. */
class DamagedInputTest {
  private static final String ONE = Documents.text("a 1 / request; install: a");

  @TempDir Path directory;

  private static void assertRefused(Ran ran, String message) {
    assertTrue(ran.status() == 2 && ran.err().contains(message), ran::toString);
  }

  @Test
  void anEmptyFileNameIsNotTheWorkingDirectory() {
    String in = "cudf-examples/regrets.cudf";
    assertRefused(run("", "plan", ""), "a file name is empty");
    assertRefused(run("", "plan", in, "--installed", ""), "a file name is empty");
    assertRefused(run("", in, ""), "a file name is empty");
    assertRefused(run("", "front", in, "-new,+new", "--solutions", ""), "a file name is empty");
  }

  /** The error comes once, in the middle of a block, to whichever thread is reading. */
  @Test
  void aLackOfMemoryWhileReadingIsNeverBlamedOnTheInput() {
    byte[] text =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "package: p" + i + "\nversion: 1\n\n")
            .collect(Collectors.joining("", "", "request: \n"))
            .getBytes(UTF_8);
    for (int place = 100_000; place < text.length; place += 100_000) {
      int failsAfter = place;
      InputStream failing =
          new ByteArrayInputStream(text) {
            private boolean failed;

            @Override
            public synchronized int read(byte[] target, int offset, int length) {
              int count = super.read(target, offset, length);
              if (pos > failsAfter && !failed) {
                failed = true;
                throw new OutOfMemoryError();
              }
              return count;
            }
          };
      ByteArrayOutputStream said = new ByteArrayOutputStream();
      assertEquals(
          3, Main.run(new String[] {"-"}, new Terminal(failing, said, said)), said::toString);
    }
  }

  @Test
  void aLackOfMemoryThatComesAgainWhileClosingIsNoInternalError() {
    OutOfMemoryError only = new OutOfMemoryError();
    Throwable thrown =
        assertThrows(
            Throwable.class,
            () -> {
              try (AutoCloseable unused =
                  () -> {
                    throw only;
                  }) {
                throw only;
              }
            });
    assertEquals(Exit.NO_ANSWER, Failure.of(thrown).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz4", "lz4 -BD -B4", "zstd", "zstd -19"})
  void whatTheRealToolsPackIsReadAndIsRefusedIfCutShort(String tool) throws IOException {
    Ran.require("lz4", "zstd");
    String text =
        IntStream.range(0, 9000)
            .mapToObj(i -> "Package: p" + i + "\nVersion: 1\nArchitecture: all\n\n")
            .collect(Collectors.joining());
    Path plain = Files.writeString(directory.resolve("Packages"), text);
    Path packed = directory.resolve("packed");
    Ran.of("sh", "-c", tool + " -c \"$0\" > \"$1\"", plain, packed).succeeded();
    assertEquals(
        new Ran(0, "All 9000 packages can be installed.\n", ""), run("", "installable", packed));

    byte[] bytes = Files.readAllBytes(packed);
    for (int length : List.of(6, bytes.length / 2, bytes.length - 5)) {
      assertRefused(
          run("", "installable", Files.write(packed, Arrays.copyOf(bytes, length))), "packed:");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "installable, bomb.gz",
    "pb, bomb.gz",
    "installable, content.jar",
    "installable, site.zip"
  })
  void aCompressionBombIsRefusedLongBeforeTheLimitOnSize(String command, String name)
      throws IOException {
    Path bomb = directory.resolve(name);
    boolean isXml = !name.endsWith(".gz");
    byte[] filler = (isXml ? "<a/>" + " ".repeat(4092) : " ".repeat(4095) + "\n").getBytes(UTF_8);
    try (OutputStream file = Files.newOutputStream(bomb);
        OutputStream out = isXml ? new ZipOutputStream(file) : new GZIPOutputStream(file)) {
      if (out instanceof ZipOutputStream zip) {
        zip.putNextEntry(new ZipEntry("content.xml"));
        zip.write("<repository>".getBytes(UTF_8));
      }
      for (int i = 0; i < 33_000; i++) {
        out.write(filler);
      }
    }
    assertRefused(run("", command, bomb), "unpacks to more than 250 times its size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      pb          # h 1 0/5 -1 0/                                        # stdin:3:1
      pb          # +1 x1 >= 1 ;/                                        # stdin:
      installable # Package: a/Version: 1/Architecture: all/Description: # stdin:4:13
      plan        # package: a/version: 1//request: cut                  # stdin:4:13
      """)
  void aTailOfNulBytesIsRefused(String command, String lines, String place) {
    Ran ran = run(lines.replace('/', '\n') + "\0".repeat(5000), command, "-");
    assertRefused(ran, place);
    assertRefused(ran, "NUL bytes");
  }

  @Test
  void aLineNumberMayBeBeyondAnInt() {
    Block block =
        new BlockReader(new ByteArrayInputStream("\n\n\nx\n".getBytes(UTF_8)), Limits.DEFAULT)
            .next();
    assertEquals("in:2147483650:1", block.place("in", Integer.MAX_VALUE, 3).toString());
  }

  @Test
  void aLeadingZeroMakesAnotherVariable() {
    assertEquals(
        "s SATISFIABLE\nv -x01 x1\n", run("+1 x1 >= 1 ;\n+1 x01 <= 0 ;\n", "pb", "-").out());
  }

  @Test
  void bracketsInQuotesOrPatternsDoNotCountAsNesting() {
    assertRefused(
        run(ONE, "plan", "-", "--prefer", "(\")\" or ".repeat(5000) + "a" + ")".repeat(5000)),
        "nested too deeply");
    assertRefused(
        run(ONE, "plan", "-", "-lex[-count(solution,x:=/]/),".repeat(2000)), "nested too deeply");
    run(ONE, "plan", "-", "-count(solution,package:=/" + "[".repeat(100) + "/)").succeeded();
  }

  /** The field is many times "ab" and then "secure". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      (.|\\n)*secure       # 1
      (a|b|ab)*x          # 0
      ^(([ab]+)+)+$       # 0
      sec(?=ure)          # RE2
      [a-z&&[^abs]]ecure  # cannot hold
      [[:alpha:]]{6}$     # 1
      ((a{99}){99}){99}   # multiply
      (ab){99}.{99}b{0,99} # 1
      [(]?a{1,999}[)]?b{1,999} # 1
      """)
  void aPatternNeitherOverflowsTheStackNorStalls(String regex, String expected) {
    String document =
        Documents.text(
            "preamble; property: text: string / a 1; text: "
                + "ab".repeat(50_000)
                + "secure / request; install: a");
    Ran ran = run(document, "plan", "-", "-count(solution,text:~/" + regex + "/)");
    assertTrue(
        expected.length() > 1
            ? ran.status() == 2 && ran.err().contains(expected)
            : ran.out().endsWith(expected + "  optimal\n"),
        ran::toString);
  }

  @Test
  void solveIsNoCommand() {
    assertRefused(run(ONE, "solve", "-"), "A solve needs no word");
  }

  @Test
  void noArgumentIsIgnoredForStandingBeforeTheCommand() {
    assertRefused(
        run(ONE, "first", "plan", "-", "--json"), "\"first\" stands before the command plan");
    String two = Documents.text("a 1 / b 1 / request; ");
    assertTrue(
        run(two, "--install=a", "plan", "--install=b", "--", "-").out().contains("2 to install"));
  }
}
