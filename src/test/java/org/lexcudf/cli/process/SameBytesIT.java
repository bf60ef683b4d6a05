package org.lexcudf.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.cli.Cli;
import org.lexcudf.cli.EdspCommandTest;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.ListsRoot;

/**
 * The native executable answers as Java does, for every command, format, packing and encoding. A
 * class or resource that an image lacks shows only when it is used.
 */
@Tag("native")
class SameBytesIT {
  /** The status, the call, and after a "<" its input. $E is the examples, and $T our own files. */
  private static final List<String> CALLS =
      """
      0 $E/criteria.cudf - trendy --parser grammar
      0 $E/impossible.cudf --explain
      0 $E/criteria.cudf - -count(new,package:~/^[a-m]+/),-count(new,package:~/[[:alpha:]]{2}/)
      2 $E/criteria.cudf - -count(new,package:~/(.)\\1/)
      0 $E/criteria.cudf - trendy --pb-solver minisat+
      2 $E/criteria.cudf - -count(neww)
      2 $E/criteria.cudf --timeuot 1
      0 help plan
      0 plan $E/opam-switch.cudf --json
      0 plan $E/upgrade.cudf --html
      1 plan $E/impossible.cudf --dot
      0 plan $E/first-steps.cudf --prefer editor
      0 plan $E/debian --installed $E/debian/status --install webmail
      0 plan $T/root/var/lib/apt/lists --installed $T/root/var/lib/dpkg/status --upgrade-all --autoremove
      2 installable $T/sums
      0 plan $T/scenario
      0 why $E/first-steps.cudf libtext
      0 why-not $E/opam-switch.cudf server.1.0.0
      0 ties $E/ties.cudf --json
      0 front $E/regrets.cudf -new,+new --svg
      1 installable $E/p2-site
      1 buildable $E/debian
      0 lock $E/debian --install webmail
      0 lock $E/p2-site --install com.example.parser
      0 plan $E/debian --installed $T/lock --install postbox
      0 check $E/first-steps.cudf $T/solution
      0 diff $E/first-steps.cudf $T/solution $T/solution
      0 encode $E/debian --install webmail --format cudf
      0 batch $E/debian < questions
      0 edsp < scenario
      0 pb $T/opb --all
      0 pb $T/wcnf
      0 pb $T/wbo
      0 pb $T/cnf
      0 pb $E/beliefs.mcnf
      0 $T/in.gz
      0 $T/in.xz
      0 $T/in.bz2
      0 $T/in.lz4
      0 $T/in.zst
      2 $T/cut.gz
      2 $T/cut.xz
      2 $T/cut.bz2
      2 $T/cut.lz4
      2 $T/cut.zst
      0 $T/UTF-16
      0 $T/UTF-32
      1 installable $T/site.zip
      1 installable jar:file:$T/site.zip!/
      1 installable $T/packed-site
      1 installable $T/1.1.xml
      1 installable $T/large-1.1.xml
      2 installable $T/broken-1.0.xml
      2 installable $T/broken-1.1.xml
      1 installable $T/windows-1252.xml
      1 installable $T/Shift_JIS.xml
      1 installable $T/KOI8-R.xml
      """
          .lines()
          .toList();

  @TempDir static Path files;

  @BeforeAll
  static void writeFiles() throws IOException {
    Ran.require("bzip2", "lz4", "minisat+", "xz", "zstd");
    String example = Files.readString(Path.of("cudf-examples/first-steps.cudf"));
    String site = Files.readString(Path.of("cudf-examples/p2-site/content.xml"));
    String newerSite = site.replaceFirst("1\\.0", "1.1");
    Map<String, String> texts =
        Map.ofEntries(
            Map.entry("in", example),
            Map.entry("content.xml", site),
            Map.entry("1.1.xml", newerSite),
            Map.entry("large-1.1.xml", newerSite.replace("<units>", nearOurLimits() + "<units>")),
            Map.entry("broken-1.0.xml", site.replaceFirst("</unit>", "")),
            Map.entry("broken-1.1.xml", newerSite.replaceFirst("</unit>", "")),
            Map.entry("scenario", EdspCommandTest.scenario("Install: a", "a 1; Depends: b", "b 1")),
            Map.entry("questions", "[\"plan\", \"--install\", \"webmail\"]\n[\"why\"]\n{\n"),
            Map.entry("opb", "min: +1 x1 +1 x2 ;\n+1 x1 +1 x2 >= 1 ;\n"),
            Map.entry("wbo", "soft: 9 ;\n[2] +1 x1 >= 1 ;\n[3] -1 x1 >= 0 ;\n"),
            Map.entry("wcnf", "h 1 2 0\n3 -1 0\n4 -2 0\n"),
            Map.entry("cnf", "p cnf 2 2\n1 2 0\n-1 0\n"),
            Map.entry("solution", Cli.inProcess(example, "-").succeeded().out()),
            Map.entry(
                "lock",
                Cli.inProcess("", "lock", "cudf-examples/debian", "--install", "webmail")
                    .succeeded()
                    .out()));
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Files.writeString(files.resolve(text.getKey()), text.getValue(), UTF_8);
    }
    for (String encoding : List.of("UTF-16", "UTF-32")) {
      Files.writeString(
          files.resolve(encoding),
          (encoding.equals("UTF-32") ? "\ufeff" : "") + example,
          Charset.forName(encoding));
    }
    for (String encoding : List.of("windows-1252", "Shift_JIS", "KOI8-R")) {
      Files.writeString(
          files.resolve(encoding + ".xml"),
          site.replace("UTF-8", encoding).replace("reports", "reports\u00b0"),
          Charset.forName(encoding));
    }
    ListsRoot root = new ListsRoot(files.resolve("root"));
    root.addSuite("a.example", "one", "", "Suite: one", "a 2", "b 2; Depends: a (>= 2)");
    root.install("a 1", "b 1", "c 1; Auto");
    root.write("etc/apt/preferences", "Package: /^a/\nPin: version 1*\nPin-Priority: 600\n");
    // Each component has a checksum of another kind, and the last is wrong.
    String sums =
        "MD5Sum:\n %s 0 a/binary-all/Packages\nSHA1:\n %s 0 b/binary-all/Packages\nSHA512:\n 00 0 c/binary-all/Packages\n";
    ControlFiles.write(
        files.resolve("sums/Release"),
        sums.formatted(
            "d41d8cd98f00b204e9800998ecf8427e", "da39a3ee5e6b4b0d3255bfef95601890afd80709"));
    List.of("a", "b", "c")
        .forEach(
            component ->
                ControlFiles.write(
                    files.resolve("sums/" + component + "/binary-all/Packages"), ""));
    String packing =
        """
        gzip -k in; xz -k in; bzip2 -k in; lz4 -q in in.lz4; zstd -q in
        for kind in gz xz bz2 lz4 zst; do head -c 100 in.$kind >cut.$kind; done
        "$0" cfM site.zip content.xml; mkdir packed-site; cp site.zip packed-site/content.jar
        """;
    Path jar = Path.of(System.getProperty("java.home"), "bin", "jar");
    Ran.of(Ran.builder("sh", "-ec", packing, jar).directory(files.toFile()), "").succeeded();
  }

  /** Elements that are within our limits, but past those that the JDK has from Java 24 on. */
  private static String nearOurLimits() {
    return IntStream.range(0, 900)
            .mapToObj(i -> " a" + i + "=''")
            .collect(Collectors.joining("", "<wide", "/>"))
        + "<deep>".repeat(100)
        + "</deep>".repeat(100)
        + "<text value='&lt;&lt;'/>".repeat(60_000);
  }

  @Test
  void everyCommandIsCalled() {
    assertEquals(
        EnumSet.allOf(Command.class),
        CALLS.stream()
            .map(call -> Command.named(call.split(" ", -1)[1]))
            .collect(Collectors.toSet()));
  }

  @TestFactory
  Stream<DynamicTest> bothRuntimesAgree() {
    return CALLS.stream().map(call -> DynamicTest.dynamicTest(call, () -> compare(call)));
  }

  private static void compare(String row) throws IOException {
    String[] parts = row.substring(2).split(" < ", -1);
    String input = parts.length > 1 ? Files.readString(files.resolve(parts[1])) : "";
    Object[] words =
        Stream.of(parts[0].split(" ", -1))
            .map(word -> word.replace("$E", "cudf-examples").replace("$T", files.toString()))
            .toArray();
    Ran expected = Cli.inProcess(input, words);
    assertEquals(row.charAt(0) - '0', expected.status(), () -> row + ": " + expected);
    assertEquals(expected, Cli.run(input, words), row);
  }
}
