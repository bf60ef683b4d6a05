package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

/** What a person reads when a request has no solution, in each ecosystem's words. */
class ExplanationsTest {
  @TempDir Path directory;

  private static String plan(String input, String... request) {
    return run(
            input,
            (Object[]) ObjectArrays.concat(new String[] {"plan", "-"}, request, String.class))
        .out();
  }

  private static void assertHas(String out, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(out.contains(part), part + " is not in\n" + out));
  }

  /** Each is such as "a 1.0.0; requires b [1,2); passive c 0". */
  private static String units(String... units) {
    StringBuilder xml = new StringBuilder();
    for (String unit : units) {
      List<String> parts = Splitter.on("; ").splitToList(unit);
      String[] self = parts.get(0).split(" ", -1);
      xml.append(
          "<unit id='%1$s' version='%2$s' singleton='%3$s'><provides><provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/></provides><requires>"
              .formatted(self[0], self[1], self.length == 2));
      for (String need : parts.subList(1, parts.size())) {
        String[] words = need.split(" ", -1);
        xml.append(
            "<required namespace='org.eclipse.equinox.p2.iu' name='%s' range='%s' greedy='%s'/>"
                .formatted(words[1], words[2], words[0].equals("requires")));
      }
      xml.append("</requires></unit>");
    }
    return "<units>" + xml + "</units>";
  }

  private static String site(String... units) {
    return "<repository>" + units(units) + "</repository>";
  }

  /** The first so many units are strict roots. */
  private static String profile(int roots, String... units) {
    String marks =
        Stream.of(units)
            .limit(roots)
            .map(unit -> unit.split("[ ;]", -1))
            .map(
                self ->
                    "<iuProperties id='%s' version='%s'><properties><property name='org.eclipse.equinox.p2.internal.inclusion.rules' value='STRICT'/></properties></iuProperties>"
                        .formatted(self[0], self[1]))
            .collect(Collectors.joining());
    return "<profile>" + units(units) + "<iusProperties>" + marks + "</iusProperties></profile>";
  }

  @Test
  void aClashIsOneStepAndARangeIsOneRequirement() {
    String document =
        Documents.text(
            "b 1; conflicts: b / b 2; conflicts: b / b 3; conflicts: b / b 4; conflicts: b"
                + " / a 1; depends: b >= 2, b < 4 / a 2; depends: b >= 2, b < 4 / a 3; depends: b = 1");
    assertEquals(
        """
        No solution: it is impossible to both install a < 3 and install b < 2.

        The request installs a < 3
        └─ every version of a before 3 depends on b >= 2, < 4, but the request installs b < 2

        Any one of these changes makes it solvable:
          1. Ask for a 3 instead: --install 'a = 3'
             Result: install a 3; install b 1.
          2. Ask for b 2 instead: --install 'b = 2'
             Result: install a 2; install b 2.
        """,
        plan(document, "--install=a < 3", "--install=b < 2"));
    assertHas(
        plan(document + "request: \ninstall: b >= 2, b < 4, a = 3\n"),
        "but the request installs b >= 2, < 4\n",
        "install: a = 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"b >= 2, < 3", "b>=2,<3", "b (>= 2, << 3)", "b (>= 2), b (<< 3)", "b >= 2, b < 3"})
  void aTypedRangeTakesOneVersionEvenWhereSeveralCanBeInstalled(String range) {
    assertHas(
        plan(Documents.text("b 1 / b 3"), "--install=" + range),
        "The request installs b >= 2, < 3, but there is only b 1 and 3\n",
        "--install 'b = 3'");
    assertHas(plan(Documents.text("b 1 / b 2 / b 3"), "--install=" + range), "install    b  2\n");
    assertHas(
        plan(Documents.text("b 1 / any 1; provides: b"), "--install=" + range),
        "install    any  1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b >= 2,", "b, c", "b >= 2, c < 3", "b (>= 2, < 3", "b > 2, < 3"})
  void aMalformedOrEmptyRangeIsRefused(String range) {
    assertEquals(2, run(Documents.text("b 1 / c 1"), "plan", "-", "--install=" + range).status());
  }

  @Test
  void aLongBranchSaysWhatItConcludes() {
    String chain = "a 1; depends: b / b 1; depends: c / c 1; depends: d / d 1; depends: ";
    assertHas(
        plan(Documents.text(chain + "gone / a 2; depends: lost / request; install: a")),
        "│  └─ so a 1 is ruled out\n");
    assertHas(
        plan(
            Documents.text(
                chain
                    + "x = 1 / x 1; conflicts: x / x 2; conflicts: x / top 1; depends: a, p / p 1; depends: q / q 1; depends: x = 2 / request; install: top")),
        "└─ so top 1 needs x 1\n",
        "q 1 depends on x = 2, which clashes with x = 1 above\n");
  }

  @Test
  void independentObstaclesAreAllNamedAndEachOnce() {
    String out =
        plan(
            site(
                "app 1.0.0; requires x 0; requires y 0; requires lib 0",
                "lib 1.0.0; requires x 0; requires z 0"),
            "--install=app");
    for (String missing : List.of("x", "y", "z")) {
      assertEquals(
          1,
          out.lines()
              .filter(line -> line.contains("requires " + missing + ", which no unit"))
              .count(),
          out);
    }
    assertFalse(out.contains("solvable"), out);
    assertHas(
        plan(
            Documents.text(
                "x 1; conflicts: x / x 2; conflicts: x / a 1; depends: x = 2 / b 1; depends: x = 2 / c 1; depends: x = 2, y / y 1; depends: gone"),
            "--install=a",
            "--install=b",
            "--install=c",
            "--install=x = 1"),
        "a 1 depends on x = 2",
        "b 1 depends on x = 2",
        "c 1 depends on x = 2",
        "y 1 depends on gone");
  }

  @Test
  void aFurtherObstacleStopsWhereItJoinsAnEarlierOne() {
    String out =
        plan(
            Documents.text(
                "a 1; depends: lib / b 1; depends: lib / lib 1; depends: x / x 1 / request; install: a, b; remove: x"));
    assertTrue(
        out.matches("(?s).*- The request installs .\n  └─ . 1 depends on lib \\(see above\\)\n.*"),
        out);
  }

  @Test
  void droppingAllIsNoFix() {
    String document = Documents.text("a 1; depends: gone / request; install: a");
    assertFalse(plan(document).contains("Drop"));
    JsonObject explanation =
        JsonParser.parseString(plan(document, "--json"))
            .getAsJsonObject()
            .getAsJsonObject("explanation");
    assertEquals(0, explanation.getAsJsonArray("suggestions").size());
  }

  @Test
  void anEntryIsDroppedIfItsNearestVersionIsInstalledAlready() {
    String others = " / a 2; depends: gone / c 1 / request; install: a = 2, c";
    assertHas(plan(Documents.text("a 1" + others)), "1. Ask for a 1 instead");
    assertHas(plan(Documents.text("a 1; installed: true" + others)), "1. Drop \"install: a = 2\"");
  }

  @Test
  void aptCudfsOwnEntryIsNeverOfferedForDropping() {
    String document =
        Documents.text(
            "preamble; property: apt-id: string = [\"\"], name: string = [\"\"], number: string = [\"\"]"
                + " / a 1; conflicts: sh / sh 1; installed: true / lib 1; installed: true; keep: version / b 1; conflicts: lib"
                + " / dose-dummy-request 1; depends: sh / request; install: dose-dummy-request,");
    assertFalse(plan(document.strip() + " a\n").contains("\"install: dose-dummy-request\""));
    assertHas(plan(document.strip() + " b\n"), "apt-mark unhold lib\n");
  }

  @Test
  void eachHoldThatIsInTheWayIsNamed() {
    String held = " 1; Installed: yes; Hold: yes; APT-Candidate: no";
    assertHas(
        plan(
            EdspCommandTest.scenario(
                "Install: a:amd64",
                "a 1; Depends: x (>= 2), y (>= 2)",
                "x" + held,
                "x 2; Hold: yes",
                "y" + held,
                "y 2; Hold: yes")),
        "x (>= 2), but x 1 must stay",
        "y (>= 2), but y 1 must stay",
        ": apt-mark unhold x y\n");
  }

  @Test
  void aRootIsUpgradedIfItCanBeAndOtherwiseLetGo() throws IOException {
    String installed = profile(2, "ide 1.0.0", "src 1.0.0; requires ide [1,2)");
    Path repository = directory.resolve("content.xml");
    Files.writeString(
        repository,
        site("ide 2.0.0", "src 2.0.0; requires ide [2,3)", "src 3.0.0; requires ide 3"));
    assertHas(
        plan(installed, "--repo=" + repository, "--upgrade=ide"),
        "1. Also upgrade src to 2.0.0: --upgrade src/2.0.0\n");
    Files.writeString(repository, site("ide 2.0.0"));
    assertHas(
        plan(installed, "--repo=" + repository, "--upgrade=ide"),
        "1. Let go of src: --remove src/1.0.0\n");
  }

  @Test
  void aFixThatCostsAnEssentialPackageSaysSoThoughAHoldHidesThat() {
    String scenario =
        EdspCommandTest.scenario(
            "Install: a:amd64",
            "a 1; Conflicts: sh",
            "sh 1; Installed: yes; Essential: yes; Hold: yes");
    String out = plan(scenario);
    assertHas(
        out,
        "apt-mark unhold sh\n",
        "apt-get install ... sh-\n",
        "This is dangerous: the system may not work without sh (Essential: yes).");
    assertFalse(out.contains("cut short"), out);
  }

  @Test
  void aVersionThatPinningHidesCanBeTheNearest() {
    String hidden = "; APT-Candidate: no; APT-Pin: 500";
    assertHas(
        plan(
            EdspCommandTest.scenario(
                "Install: a:amd64",
                "a 1" + hidden,
                "a 2" + hidden,
                "a 3; Depends: gone" + hidden,
                "a 4; Depends: gone")),
        "1. Ask for a 2 instead: apt-get install a=2\n     Result: install a 2.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          p 1; Provides: b                        # but p 1 provides it without a version
          p 1; Provides: b (= 1.5)                # but p 1 provides it only in version 1.5
          b 1; APT-Candidate: no                  # but there is only b 1
          b 2; APT-Candidate: no; APT-Release: a=experimental # but pinning hides b 2 of experimental
          """)
  void aNearMissHasItsReason(String other, String reason) {
    assertHas(
        plan(EdspCommandTest.scenario("Install: a:amd64", "a 1; Depends: b (>= 2)", other)),
        "a 1 depends on b (>= 2), " + reason + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          b 2                    # but Multi-Arch does not let b:i386 2 (built for i386) meet it
          p 1; Provides: b (= 2) # but Multi-Arch does not let p:i386 1 (built for i386) meet it
          p 1; Provides: b (= 1) # but p:i386 1 provides it only in version 1
          p 1; Provides: b       # but p:i386 1 provides it without a version
          """)
  void aHiddenPackageFailsForTheSameReasonAsOneInView(String other, String reason) {
    for (String candidate : List.of("yes", "no")) {
      String scenario =
          EdspCommandTest.scenario(
                  "Architectures: amd64 i386; Install: a:amd64",
                  "a 1; Depends: b (>= 2)",
                  other + "; APT-Candidate: " + candidate)
              .replace("amd64\nAPT-ID: 1", "i386\nAPT-ID: 1");
      assertHas(plan(scenario), "a 1 depends on b (>= 2), " + reason + "\n");
    }
  }

  @Test
  void aListOfLongVersionsIsWrapped() {
    String versions =
        IntStream.rangeClosed(1, 12)
            .mapToObj(
                v ->
                    "a %1$d; number: %1$d.0+really20260101.abcdef-1+deb12u1; depends: gone%2$d / "
                        .formatted(v, v % 3))
            .collect(Collectors.joining());
    String out =
        plan(
            Documents.text(
                "preamble; property: number: string / " + versions + "request; install: a"));
    assertHas(out, "12.0+really");
    assertTrue(out.lines().allMatch(line -> line.length() <= 120), out);
  }

  @Test
  void aUnitForAnotherPlatformIsSetBesideThisOne() {
    String site =
        site("a 1.0.0")
            .replace("</unit>", "<filter>(&amp;(osgi.os=win32)(my.key=1))</filter></unit>");
    assertHas(
        plan(site, "--install=a", "--env=osgi.os=linux"),
        "the environment has osgi.os=linux and no my.key");
  }

  @Test
  void thePageShowsTheTerminalsTree() {
    String document =
        Documents.text(
            "a 1; depends: b = 1, lost / a 2; depends: b = 2, lost / b 1; depends: gone / b 2; depends: gone / request; install: a");
    String reasons = plan(document).split("\n", 3)[2];
    assertHas(reasons, "version of a depends on one of b 1..2", "lost");
    assertHas(plan(document, "--html"), "<pre>" + reasons + "</pre>");
  }

  @Test
  void whyTellsWhoNeedsEachInstalledVersion() {
    String installed =
        profile(
            1,
            "ide 1.0.0; requires any 0; requires http 0; requires git 0",
            "any 1.0.0; requires logs 0",
            "http 1.0.0; requires logs [1,2)",
            "git 1.0.0; requires logs [2,3)",
            "logs 1.0.0 shared",
            "logs 2.0.0 shared");
    String out = run(installed, "why", "-", "logs").out();
    assertTrue(
        out.matches(
            "(?s).*keeps logs 1.0.0:.*http 1.0.0 requires logs.*keeps logs 2.0.0:.*git 1.0.0 requires logs.*"),
        out);
    assertFalse(out.contains("any 1.0.0"), out);
  }

  @Test
  void anOptionalRootThatIsLeftOutIsNamedWithItsReason() {
    String site = site("app 1.0.0", "extra 1.0.0; requires gone 0", "fine 1.0.0");
    String[] request = {"--install=app", "--optional=extra", "--optional=fine"};
    String out = plan(site, request);
    assertHas(
        out,
        "The optional extra 1.0.0 is left out, because:",
        "extra 1.0.0 requires gone, which no unit provides");
    assertFalse(out.contains("optional fine"), out);
    String rivals =
        site("x 1.0.0", "x 2.0.0", "a 1.0.0; requires x [1,2)", "b 1.0.0; requires x 2");
    assertHas(
        plan(rivals, "--optional=a", "--optional=b"),
        "The optional a 1.0.0 is left out",
        "(x is a singleton)");
    assertHas(
        plan(rivals, "--optional=a", "paranoid"),
        "is left out. Installing it is possible, at a price");
    assertHas(plan(site, ObjectArrays.concat(request, "--json")), "\"leftOut\"");
    assertHas(plan(site, ObjectArrays.concat(request, "--html")), "The optional extra");
  }

  @Test
  void aUnitThatOnlyLacksCompanyIsNotBroken() {
    Ran ran =
        run(site("host 1.0.0", "config 1.0.0; passive host 0"), "installable", "-").succeeded();
    assertHas(ran.out(), "Can be installed, but not alone (1 unit)");
    assertEquals(1, run(site("config 1.0.0; passive host 0"), "installable", "-").status());
  }

  @Test
  void anUnknownNameIsMatchedByItsPartsAndTheMostNeededComesFirst() {
    String document =
        Documents.text(
            "a-unix 1 / b-unix 1 / c-unix 1 / base-unix 1 / unixish 1 / x 1; depends: base-unix / y 1; depends: base-unix");
    assertHas(
        run(document, "plan", "-", "--install=unix").err(),
        "Did you mean \"base-unix\" or \"a-unix\" or \"b-unix\"?");
  }
}
