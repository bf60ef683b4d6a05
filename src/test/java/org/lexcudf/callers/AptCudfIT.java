package org.lexcudf.callers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.AptRoot;

/**
 * The real apt and apt-cudf, with the solver description and the launcher of the Debian package.
 */
class AptCudfIT {
  private static Path installed;
  @TempDir static Path root;
  private static AptRoot apt;

  @BeforeAll
  static void install() throws IOException {
    Ran.require("apt-get", "apt-cudf");
    installed = Built.unpackedDeb();
    Path description = installed.resolve("usr/share/cudf/solvers/lexcudf");
    Files.writeString(
        description, Files.readString(description).replace("/usr/bin", installed + "/usr/bin"));
    apt =
        new AptRoot(
            root,
            "*tool 1; Depends: lib",
            "*lib 1",
            "lib 2",
            "*viewer 1",
            "viewer 2; Depends: codec",
            "codec 1",
            "app 1; Depends: big | small; Recommends: extra",
            "big 1; Depends: codec",
            "small 1",
            "extra 1",
            "broken 1; Depends: missing");
    apt.addSolver("lexcudf", Path.of("/usr/bin/apt-cudf"));
    apt.set("CUDFSOLVERS", description.getParent().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          install app # +app=1 +small=1
          remove lib # -lib -tool
          upgrade # +lib=2
          dist-upgrade # +codec=1 +lib=2 +viewer=2
          -o APT::Solver::lexcudf::Preferences=-count(removed),-unsat_recommends(solution),-count(changed) install app # +app=1 +extra=1 +small=1
          """)
  void aptGetsTheOptimalPlan(String line, String plan) {
    assertEquals(plan, apt.plan("--solver lexcudf " + line));
  }

  @Test
  void anImpossibleRequestIsNoCrash() {
    Ran ran = apt.simulate("--solver lexcudf install broken");
    assertEquals(100, ran.status());
    assertTrue(ran.toString().contains("UNSAT"), ran.toString());
  }
}
