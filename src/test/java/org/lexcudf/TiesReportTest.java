package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Documents;

class TiesReportTest {
  private static final Path EXAMPLE = Path.of("cudf-examples/ties.cudf");

  @Test
  void hasTheChoicesThatTheCommandLinePrints() throws IOException {
    TiesReport report = Solver.create().ties(CudfProblem.read(EXAMPLE));

    assertEquals(TiesReport.Status.TIED, report.status());
    assertEquals("[install build-deps 1]", report.forced().toString());
    TiesReport.Choice first = report.choices().get(0);
    assertEquals(Optional.of("build-deps 1 depends on automake | any-automake"), first.reason());
    assertEquals(
        List.of(
            "automake [install autoconf 3, install automake 16]",
            "automake-ancient [install autoconf-ancient 2, install automake-ancient 4]"),
        Lists.transform(first.alternatives(), each -> each.name() + " " + each.actions()));
    assertTrue(
        report
            .result()
            .best()
            .orElseThrow()
            .actions()
            .containsAll(first.alternatives().get(0).actions()));
    assertEquals(Cli.run("", "ties", EXAMPLE, "--json").succeeded().out(), report.toJson());
  }

  @Test
  void namesWhatCanComeOrGoForFree() {
    CudfProblem problem =
        CudfProblem.parse(
            Documents.text("a 1 / spare 1; installed: true / extra 1 / request; install: a"));
    TiesReport report = Solver.create().withCriteria("none").ties(problem);

    assertEquals(
        "[extra 1] [spare 1] []",
        report.addable() + " " + report.removable() + " " + report.undecided());
    assertFalse(report.mayHaveMoreAddable() || report.stop().isPresent());
  }

  @Test
  void anImpossibleRequestIsExplained() throws IOException {
    Path impossible = Path.of("cudf-examples/impossible.cudf");
    TiesReport report = Solver.create().ties(CudfProblem.read(impossible));

    assertEquals(TiesReport.Status.UNSATISFIABLE, report.status());
    assertInstanceOf(Result.Unsatisfiable.class, report.result());
    assertEquals(Cli.run("", "plan", impossible), Cli.run("", "ties", impossible));
  }
}
