package org.lexcudf.cli.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lexcudf.cli.Cli.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

/** Which criteria a question about one of opam's files has. */
class OpamCriteriaTest {
  private static String file(String rest) {
    return Documents.text(
        "preamble; property: opam-version: string = [\"\"], version-lag: nat = [0], opam-query: int = [0]"
            + " / web 1; conflicts: web; version-lag: 1 / web 2; conflicts: web; depends: codec"
            + " / codec 1 / old 1; conflicts: old; version-lag: 1; installed: true"
            + " / old 2; conflicts: old / "
            + rest);
  }

  private static List<String> changed(Ran plan) {
    return plan.succeeded()
        .out()
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.split(" +", -1)[1])
        .sorted()
        .toList();
  }

  @Test
  void withoutALineTheyAreThoseOfOpamsAction() {
    Ran install = run(file("request; install: web"), "plan", "-");
    assertEquals(List.of("codec", "web"), changed(install));
    assertEquals("", install.err());
    assertEquals(List.of("old"), changed(run(file("request; upgrade: old"), "plan", "-")));
    assertEquals(
        List.of("db"), changed(run(file("db 1; opam-query: 1 / request: r"), "plan", "-")));
  }

  @Test
  void aSolveKeepsToParanoid() {
    assertEquals(
        Documents.text("old 1; installed: true / web 1; installed: true"),
        run(file("request; install: web"), "-").succeeded().out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# Criteria: +count[opam-query:,false],-removed,-changed\n",
        "# Criteria: +sum(solution,opam-query),-count(removed),-count(changed)\n",
        "# Criteria: -removed,+count[opam-query,solution],-changed\n",
        "# Criteria: -lexagregate[+count[opam-query:,false],-changed]\n"
      })
  void aTypedRequestReplacesABestEffortOne(String line) {
    String file = line + file("db 1; opam-query: 1 / request: r");
    assertEquals(List.of("db"), changed(run(file, "plan", "-")));
    assertEquals(List.of("codec"), changed(run(file, "plan", "-", "--install=codec")));
    assertEquals(List.of("codec", "db"), changed(run(file, "plan", "-", "--prefer=codec")));
  }
}
