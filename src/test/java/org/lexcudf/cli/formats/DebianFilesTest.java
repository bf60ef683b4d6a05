package org.lexcudf.cli.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.PackageVersion;
import org.lexcudf.Result;
import org.lexcudf.Solution;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.cli.EdspCommandTest;
import org.lexcudf.testing.Ran;

/** Debian's files as they are found, and what the API makes of them. */
class DebianFilesTest {
  private static final String APP =
      "Package: app; Version: 1; Architecture: amd64; Depends: lib / Package: lib; Version: 1; Architecture: amd64";

  @TempDir Path directory;

  private Path write(String name, String notation) throws IOException {
    return Files.writeString(
        directory.resolve(name), notation.replace(" / ", "\n\n").replace("; ", "\n") + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "hold ok not-installed; Architecture: amd64, 1",
    "hold ok not-installed, 1",
    "hold ok config-files; Architecture: all; Version: 1, 1",
    "hold ok not-installed; Architecture: i386, 0",
    "deinstall ok config-files; Architecture: amd64; Version: 1, 0"
  })
  void aHoldBindsThoughThePackageIsNotInstalled(String status, int expected) throws IOException {
    Path installed = write("status", "Package: lib; Status: " + status);
    Ran ran = run("", "plan", write("Packages", APP), "--installed", installed, "--install=app");
    assertEquals(expected, ran.status(), ran::toString);
    assertEquals(expected == 1, ran.out().contains("apt-mark unhold lib"));
    run(
            "",
            "plan",
            write("Packages", APP),
            "--installed",
            installed,
            "--install=app",
            "--install=lib")
        .succeeded();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 200, 20_000})
  void aListIsKnownHoweverLongItsFirstStanzaIs(int lines) throws IOException {
    Path list =
        write(
            "list",
            "# made by a vendor / Package: first; Description: x"
                + ";  more of the description".repeat(lines)
                + "; Version: 1; Architecture: amd64 / "
                + APP);
    assertEquals(
        new Ran(0, "All 3 packages can be installed.\n", ""), run("", "installable", list));
    assertEquals(
        new Ran(0, "All 3 packages can be installed.\n", ""),
        run("", "installable", write("other", APP), "--repo", list));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Package: app; Binary: app; Version: 1; Architecture: any; Directory: pool/a",
        "Package: app; Version: 1; Architecture: any all; Build-Depends: gone",
        "Format: 3.0 (quilt); Source: app; Binary: app; Architecture: any; Version: 1",
        "Source: app; Build-Depends: gone / Package: app; Architecture: any"
      })
  void sourcesAreNotJudgedAsPackages(String stanza) throws IOException {
    Path sources = write("Sources", stanza);
    for (Ran ran :
        List.of(
            run("", "installable", sources),
            run("", "installable", write("Packages", APP), "--repo", sources))) {
      assertTrue(
          ran.status() == 2 && ran.err().contains("Sources:1:1: this describes source packages"),
          ran::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Depends: other, Depends",
    "Depends: lib; Provides: x, Provides",
    "Depends: lib; Multi-Arch: foreign, Multi-Arch",
    "Depends:  lib; Multi-Arch: no; Size: 7, ''"
  })
  void listsThatDisagreeOnAVersionGetAWarning(String fields, String named) throws IOException {
    String warning =
        run(
                "",
                "installable",
                write("first", APP),
                "--repo",
                write("second", "Package: app; Version: 1; Architecture: amd64; " + fields))
            .err();
    assertTrue(
        named.isEmpty()
            ? warning.isEmpty()
            : warning.matches(
                "(?s).*second:.*app 1 is also at .*first:.*its " + named + " field differs.*"),
        warning);
  }

  @Test
  void aDowngradeThatAPinHidesGetsAdvice() {
    String[] pinned = {
      "a 1; APT-Pin: 1001; Depends: b",
      "a 2; Installed: yes; APT-Pin: 500; APT-Candidate: no",
      "b 1"
    };
    assertTrue(
        run(EdspCommandTest.scenario("", pinned), "edsp")
            .err()
            .matches("(?s).*would downgrade a, .*run dist-upgrade.*"));
    assertEquals("", run(EdspCommandTest.scenario("Upgrade-All: yes", pinned), "edsp").err());
  }

  @Test
  void aNewRequestOwesNothingToTheScenariosOwn() {
    String[] packages = {"a 1; Installed: yes; APT-Candidate: no", "a 2", "b 1"};
    CudfProblem upgrade =
        CudfProblem.parse(
            EdspCommandTest.scenario("Upgrade-All: yes; Forbid-New-Install: yes", packages));
    CudfProblem asked = upgrade.ask(Wishes.none().install("b"));
    assertEquals(
        "[a%3aamd64 1, b%3aamd64 1]",
        Solver.create().solve(asked).best().orElseThrow().installation().toString());
    assertEquals(
        CudfProblem.parse(EdspCommandTest.scenario("Install: b:amd64", packages)).defaultCriteria(),
        asked.defaultCriteria());
  }

  @Test
  void aVersionKeepsItsNumberAfterTheOneBelowItHasGone() {
    CudfProblem problem =
        CudfProblem.parse(
            EdspCommandTest.scenario(
                "Install: a:amd64",
                "a 1; Installed: yes; APT-Candidate: no",
                "a 2",
                "b 1; Depends: a (>= 2)"));
    Solution solution = Solver.create().solve(problem).best().orElseThrow();
    CudfProblem next = problem.after(solution);
    PackageVersion upgraded = new PackageVersion("a%3aamd64", 2);
    assertEquals(List.of(upgraded), next.installed());
    assertEquals("2", next.describe(upgraded).version());
    assertThrows(
        IllegalArgumentException.class, () -> next.describe(new PackageVersion("a%3aamd64", 1)));
    assertEquals(List.of(upgraded), next.after(solution).installed());
    assertEquals(List.of(upgraded), CudfProblem.parse(next.toCudf()).installed());
  }

  /**
   * The release is the value of APT-Release, and the advice what follows "-t", or empty for a plan.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      o=Debian Backports,a=stable-backports,n=trixie-backports,c=main # 100 # ''                  # trixie-backports
      o=Debian,a=experimental,n=rc-buggy,c=main                       # 1   # ''                  # experimental
      o=Ubuntu,a=noble-backports,n=noble,c=main                       # 100 # ''                  # noble-backports
      o=Debian,a=experimental,n=rc-buggy,c=main                       # -1  # ''                  # ''
      o=Debian,a=experimental,n=rc-buggy,c=main                       # 1   # Remove: user:amd64  # ''
      o=Debian,a=experimental,n=rc-buggy,c=main                       # 1   # Preferences: trendy # ''
      """)
  void aManualPackageDoesNotGoOnlyBecauseOfPinning(
      String release, int pin, String more, String advice) throws IOException {
    String scenario =
        EdspCommandTest.scenario(
            "Install: lib:amd64" + (more.isEmpty() ? "" : "; " + more),
            "lib 1; Installed: yes; APT-Pin: 500; APT-Candidate: no",
            "lib 2; APT-Pin: " + pin + "; APT-Release: " + release,
            "user 1; Installed: yes; APT-Pin: 500; Depends: lib (= 1)",
            "user 2; APT-Candidate: no; Depends: lib (= 2); APT-Pin: "
                + pin
                + "; APT-Release: "
                + release);
    String answer = run(scenario, "edsp").out();
    assertTrue(
        answer.contains(
            advice.isEmpty()
                ? "Remove: 2\n"
                : "1. Allow what pinning hides (user 2): -t " + advice + "\n"),
        answer);
    assertEquals(advice.isEmpty() ? 0 : 1, run(scenario, "plan", "-").status());
    run(answer, "check", Files.writeString(directory.resolve("in"), scenario), "-").succeeded();
  }

  /**
   * The run is cancelled at each place in turn where it looks for that, until it gets to its end.
   */
  @Test
  void aRunThatIsStoppedNeverOffersAPlanThatWouldBeRefused() {
    String release = "; APT-Pin: 100; APT-Release: a=extra";
    CudfProblem problem =
        CudfProblem.parse(
            EdspCommandTest.scenario(
                "Install: lib:amd64",
                "lib 1; Installed: yes; APT-Pin: 500; APT-Candidate: no",
                "lib 2" + release,
                "user 1; Installed: yes; APT-Pin: 500; Depends: lib (= 1)",
                "user 2; APT-Candidate: no; Depends: lib (= 2)" + release));
    Result result;
    int allowed = 0;
    do {
      AtomicInteger looksLeft = new AtomicInteger(allowed++);
      result =
          Solver.create()
              .withThreads(1)
              .withCancellation(() -> looksLeft.getAndDecrement() <= 0)
              .solve(problem);
    } while (result instanceof Result.Unknown);
    assertTrue(allowed > 1 && result instanceof Result.Unsatisfiable, result::toString);
  }
}
