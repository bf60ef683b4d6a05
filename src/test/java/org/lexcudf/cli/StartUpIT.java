package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

/**
 * The start-up rule: a plain solve loads no library, links no lambda, and uses no stream and no
 * regular expression, since the first use of each costs milliseconds. A plain solve is a call that
 * a program makes on well-formed, uncompressed CUDF that has a solution. All other code is free of
 * the rule.
 */
@Tag("java")
class StartUpIT {
  private static final Pattern COSTLY =
      Pattern.compile(
          "picocli\\.|com\\.|org\\.(?!lexcudf\\.)|java\\.util\\.(regex|stream)\\.|java\\.lang\\.runtime\\.|.*\\$\\$Lambda|.*LambdaForm\\$");

  @TempDir Path directory;

  private List<String> costlyClasses(Object... arguments) throws IOException {
    Path log = directory.resolve("classes");
    ProcessBuilder launcher = Ran.builder(Lists.asList(Built.LAUNCHER, arguments).toArray());
    launcher
        .environment()
        .put("LEXCUDF_JAVA_OPTS", "-Xlog:class+load:file=" + log + ":none:filecount=0");
    Ran.of(launcher, "").succeeded();
    List<String> loaded = Files.readAllLines(log);
    int main = Iterables.indexOf(loaded, line -> line.startsWith(Main.class.getName()));
    return loaded.subList(main, loaded.size()).stream()
        .filter(line -> COSTLY.matcher(line).lookingAt())
        .toList();
  }

  private Path problem(String labels) throws IOException {
    String padding = "# This makes the input long enough for a second thread.\n\n".repeat(4000);
    return Files.writeString(
        directory.resolve("in"),
        Documents.text(
                "preamble; property: "
                    + labels
                    + ": string = [\"\"], size: nat = [0], recommends: vpkgformula = [true!]"
                    + " / a 1; depends: b >= 2 | c, d; recommends: c; size: 3"
                    + " / b 1; conflicts: b; installed: true; keep: package"
                    + " / b 2; conflicts: b; provides: d = 1"
                    + " / c 1; conflicts: a / e 1; installed: true")
            + padding
            + Documents.text("request; install: a; remove: e; upgrade: b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          note         # paranoid
          number       # trendy
          number       # -count(removed),-aligned(solution,package,number)
          number       # -count(removed),-count(changed),-notuptodate(solution),-unsatrecommends(solution)
          opam-version # -count(removed),-sum(request,size),-count(down),-sum(solution,size)
          opam-version # -removed,-count[size,changed],-changed
          """)
  void aPlainSolveLoadsNothingCostly(String labels, String criteria) throws IOException {
    assertEquals(List.of(), costlyClasses(problem(labels), directory.resolve("out"), criteria));
    assertEquals(
        List.of(),
        costlyClasses(problem(labels), directory.resolve("out"), criteria, "--timeout", "60."));
  }

  @Test
  void aSolveThatRepairsAModelAndVerifiesOnTwoThreadsLoadsNothingCostly() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 12_000; i++) {
      text.append("package: p" + i + "\nversion: 1\n\n");
    }
    Path many = Files.writeString(directory.resolve("many"), text + "request: all\n");
    assertEquals(List.of(), costlyClasses(many, directory.resolve("out"), "+count(solution)"));
  }

  @Test
  void otherCommandsAreFreeToLoadMore() throws IOException {
    assertFalse(costlyClasses("plan", problem("note")).isEmpty());
  }
}
