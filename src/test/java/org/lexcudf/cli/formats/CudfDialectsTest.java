package org.lexcudf.cli.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.PackageChange;
import org.lexcudf.PackageInfo;
import org.lexcudf.QuestionReport;
import org.lexcudf.Result;
import org.lexcudf.Solver;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

/** What opam's and esy's documents say besides CUDF. */
class CudfDialectsTest {
  private static final String PREAMBLE =
      "preamble; property: opam-name: string, opam-version: string, version-lag: nat = [0], pinned: bool = [false] / ";
  private static final String INVARIANT =
      "%3dopam-invariant 1; opam-name: SWITCH_INVARIANT; opam-version: NULL; depends: lang = 1; installed: true; keep: version";

  /** A package of opam, whose fields follow its name, rank and version. */
  private static String pkg(String name, int rank, String version, String fields) {
    return "%s %d; opam-name: %s; opam-version: %s; conflicts: %1$s%s / "
        .formatted(
            name, rank, name.replace("%5f", "_"), version, fields.isEmpty() ? "" : "; " + fields);
  }

  private static String dump(String stanzas, String request) {
    return Documents.text(PREAMBLE + stanzas + "request: opam; " + request);
  }

  private static void assertHas(Ran ran, String... parts) {
    for (String part : parts) {
      assertTrue((ran.out() + ran.err()).contains(part), part + " is not in " + ran);
    }
  }

  @ParameterizedTest
  @CsvSource({">= 3, >= 2.4", "= 2, = 2.0~beta", "!= 1, != 1.9", "> 1, > 1.9"})
  void aBoundIsQuotedByTheVersionOfItsRank(String ranked, String quoted) {
    String document =
        dump(
            pkg("my%5fcodec", 1, "1.9", "") + pkg("web", 1, "1", "depends: my%5fcodec " + ranked),
            "install: web; #v2v:my_codec:1=1.9; #v2v:my_codec:2=2.0~beta; #v2v:my_codec:3=2.4");
    assertHas(
        run(document, "plan", "-"),
        "web 1 depends on my_codec " + quoted + ", but there is only my_codec 1.9");
  }

  @Test
  void theInvariantIsARuleAndNoPackage() {
    String document =
        dump(
            pkg("lang", 1, "4.1", "installed: true")
                + pkg("lang", 2, "5.3", "")
                + pkg("tool", 1, "1", "depends: lang >= 2")
                + INVARIANT
                + " / ",
            "install: tool");
    Ran plan = run(document, "plan", "-");
    assertHas(
        plan,
        "the switch invariant needs lang = 4.1",
        "Lift the switch invariant: --update-invariant\n     Result: upgrade lang 4.1 -> 5.3; install tool 1.");
    for (Ran ran :
        List.of(
            plan,
            run(document, "plan", "-", "--html"),
            run(document, "plan", "-", "--dot"),
            run(document, "why", "-", "lang", "--install=lang"))) {
      assertFalse(
          ran.out().contains("NULL") || ran.out().contains("SWITCH_INVARIANT"), ran::toString);
    }
    Result.Unsatisfiable result =
        (Result.Unsatisfiable) Solver.create().solve(CudfProblem.parse(document));
    assertEquals(
        List.of(),
        result
            .explanation()
            .suggestions()
            .get(0)
            .solution()
            .orElseThrow()
            .actions(PackageChange.Kind.REMOVE));
  }

  @ParameterizedTest
  @CsvSource({
    "depends: db >= 2, '', true",
    "depends: db, depends: gone, true",
    "depends: gone, '', false"
  })
  void aPinIsNamedIfTheArgumentRestsOnItsPackage(String ofUser, String ofPinned, boolean isNamed) {
    String document =
        dump(
            pkg("db", 1, "1.0", "pinned: true" + (ofPinned.isEmpty() ? "" : "; " + ofPinned))
                + pkg("orm", 1, "1", ofUser),
            "install: orm");
    assertEquals(
        isNamed,
        run(document, "plan", "-")
            .out()
            .contains(
                "db is pinned to 1.0, which hides its other versions; \"opam pin remove db\" may help."));
  }

  @Test
  void questionsFollowTheCriteriaOfADumpAndASolveDoesNot() {
    String packages =
        dump(
            pkg("app", 1, "1", "depends: lib")
                + pkg("lib", 1, "1", "version-lag: 1")
                + pkg("lib", 2, "2", "depends: extra")
                + pkg("extra", 1, "1", ""),
            "install: app");
    String document =
        "# Solver: x\n# Criteria: -removed,-count[version-lag,changed],-changed\n" + packages;
    assertHas(run(document, "plan", "-"), "install    extra", "\"# Criteria:\" line");
    assertHas(run(document, "why", "-", "extra"), "lib 2 depends on extra");
    assertHas(run(document, "why-not", "-", "extra"), "The plan does have extra 1.");
    assertFalse(run(document, "plan", "-", "paranoid").toString().contains("extra"));
    assertEquals(run(packages, "-", "-"), run(document, "-", "-"));
    assertHas(
        run("# Criteria: see the wiki\n" + packages, "plan", "-"),
        "line cannot be read",
        "Give criteria with -c");

    CudfProblem problem = CudfProblem.parse(document);
    assertEquals(QuestionReport.Status.CHANGED, Solver.create().why(problem, "extra").status());
    assertEquals(2, Solver.create().solve(problem).best().orElseThrow().installation().size());
  }

  @Test
  void esysNamesAndVersionsAreShownAndUnderstood() {
    String document =
        Documents.text(
            "preamble; property: original-version: string / @opam/textUuUio 1; original-version: opam:0.9 / @opam/textUuUio 2; original-version: opam:5.0 / request; ");
    assertHas(
        run(document, "plan", "-", "--install=@opam/text_io < 5"), "install    @opam/text_io  0.9");
  }

  @ParameterizedTest
  @CsvSource({
    "< 1.0.0, 1.0.0-rc.1",
    ">= 1.0.0, 1.0.0 1.1.0",
    "> 1.0.0-rc.1, 1.0.0 1.1.0",
    "!= 1.0.0, 1.0.0-rc.1 1.1.0",
    ">= 1.0.0-rc.2, 1.0.0 1.1.0",
    "< 1.0.5, 1.0.0-rc.1 1.0.0"
  })
  void theRanksOfADocumentDecideItsOrder(String bound, String expected) {
    CudfProblem problem =
        CudfProblem.parse(
            Documents.text(
                "preamble; property: number: string / a 1; number: 1.0.0-rc.1 / a 2; number: 1.0.0 / a 3; number: 1.1.0 / request; "));
    assertEquals(
        expected,
        problem.packages("a " + bound).stream()
            .map(PackageInfo::version)
            .collect(Collectors.joining(" ")));
  }
}
