package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

class ReportsTest {
  private static final Pattern CALL =
      Pattern.compile("(?ms)^\\$ lexcudf ([^\n]*)\n(.*?)(?=^\\$ |^```|\\z)");
  private static final String HOSTILE =
      Documents.text(
          "preamble; property: name: string = [\"\"], number: string = [\"\"]"
              + " / a 1; name: <script>alert(1)</script>{{body}}$1; number: \"];x[\\N&lt;\u001b[2J; depends: b / b 1 / request; install: a");

  /**
   * A snapshot is a document, then a line "----", then calls that read it, each with its output.
   */
  @TestFactory
  Stream<DynamicTest> snapshots() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/snapshots"))) {
      return files.sorted().toList().stream()
          .map(file -> DynamicTest.dynamicTest(file.toString(), () -> replay(file)));
    }
  }

  private static void replay(Path file) throws IOException {
    String text = Files.readString(file);
    String document = text.substring(0, Math.max(0, text.indexOf("\n----\n") + 1));
    assertTrue(CALL.matcher(text).find());
    String actual =
        CALL.matcher(text)
            .replaceAll(
                call -> {
                  Object[] words =
                      Pattern.compile("'[^']*'|\\S+")
                          .matcher(call.group(1))
                          .results()
                          .map(word -> word.group().replace("'", ""))
                          .toArray();
                  Ran ran = run(document, words);
                  return Matcher.quoteReplacement(
                      "$ lexcudf " + call.group(1) + "\n" + ran.out() + ran.err());
                });
    if (System.getProperty("snapshots", "").equals("update")) {
      Files.writeString(file, actual);
    }
    assertEquals(Files.readString(file), actual);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "remove: b"})
  void packageTextStaysText(String more) {
    String document = HOSTILE.strip() + "\n" + more + "\n";
    String html = run(document, "plan", "-", "--html").out();
    assertTrue(
        html.contains("&lt;script&gt;alert(1)&lt;/script&gt;{{body}}$1")
            && !html.contains("<script>alert"),
        html);
    assertFalse(run(document, "plan", "-").out().contains("\u001b"));
    assertTrue(
        JsonParser.parseString(run(document, "plan", "-", "--json").out())
            .toString()
            .contains("<script>alert(1)"));

    Ran.require("dot");
    String svg =
        Ran.of(Ran.builder("dot", "-Tsvg"), run(document, "plan", "-", "--dot").out())
            .succeeded()
            .out();
    assertTrue(svg.contains("&quot;];x[\\N&amp;lt;"), svg);
  }

  @Test
  void aBanIsNotDrawnAsADependency() {
    String scenario =
        EdspCommandTest.scenario(
            "Install: a:amd64; Forbid-New-Install: yes",
            "a 1; Installed: yes; APT-Candidate: no",
            "a 2; Depends: b",
            "b 1");
    String dot = run(scenario, "plan", "-", "--dot").out();
    assertTrue(dot.contains("label=\"1 is kept out\""), dot);
    assertTrue(dot.contains("label=\"the request forbids new packages\""), dot);
  }

  @Test
  void aKeptFeatureIsNotDrawnAsARequest() {
    String document =
        Documents.text(
            "a 1; provides: f; keep: feature; installed: true / b 1; provides: f / request; remove: a");
    String dot = run(document, "plan", "-", "--dot").out();
    assertTrue(dot.contains("n0 -> n1 [label=\"replaced by\"]"), dot);
  }

  @Test
  void statusesSayYesOrNo() {
    assertEquals(0, run("", "plan", "cudf-examples/first-steps.cudf").status());
    assertEquals(1, run("", "plan", "cudf-examples/impossible.cudf").status());
    assertEquals(0, run("", "installable", "cudf-examples/first-steps.cudf").status());
    assertEquals(1, run("", "installable", "cudf-examples/impossible.cudf").status());
    assertEquals(2, run("", "why", "cudf-examples/first-steps.cudf", "nothing").status());
    assertEquals(2, run("", "plan", "cudf-examples/first-steps.cudf", "--json", "--html").status());
  }
}
