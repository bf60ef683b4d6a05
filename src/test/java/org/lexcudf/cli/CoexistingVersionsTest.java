package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

/** Questions about one of several versions that are installed together. */
class CoexistingVersionsTest {
  private static final String TWO_LOGS =
      Documents.text(
          "log 1 / log 2 / log 3 / http 1; depends: log < 3 / git 1; depends: log = 3 / request; install: http, git");

  @Test
  void aVersionThatStaysIsNotSaidToChange() {
    String document = Documents.text("a 1 / a 2; installed: true / request; install: a = 1");
    assertTrue(
        run(document, "why", "-", "a = 2")
            .out()
            .startsWith("a 2 is installed already, and the plan leaves it alone."));
  }

  @Test
  void eachVersionHasItsOwnChainAndItsOwnAlternative() {
    assertEquals(
        """
        The plan will install log 2, because:
        └─ the request installs http  => install http 1
           └─ http 1 depends on log < 3  => install log 2

        Doing without log = 2 is an equally good choice by the criteria.
        """,
        run(TWO_LOGS, "why", "-", "log = 2").out());
    assertEquals(
        """
        The plan will install log 3, because:
        └─ the request installs git  => install git 1
           └─ git 1 depends on log = 3  => install log 3

        Doing without log = 3 is impossible.
        """,
        run(TWO_LOGS, "why", "-", "log = 3").out());
  }

  @Test
  void versionsThatAreInstalledTogetherAreNoRange() {
    for (Ran ran :
        List.of(
            run(TWO_LOGS, "plan", "-"),
            run(TWO_LOGS, "plan", "-", "--html"),
            run(TWO_LOGS, "why-not", "-", "log"))) {
      assertTrue(ran.out().contains("2, 3") && !ran.out().contains("2..3"), ran::toString);
    }
  }
}
