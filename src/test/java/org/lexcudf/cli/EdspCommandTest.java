package org.lexcudf.cli;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;

/** The protocol's text. What apt makes of it is in AptSolverIT. */
public class EdspCommandTest {
  /** Packages are numbered from 0, and are candidates unless they say otherwise. */
  public static String scenario(String request, String... packages) {
    StringBuilder text =
        new StringBuilder(
            "Request: EDSP 0.5; Architecture: amd64; "
                + request
                + (request.isEmpty() ? "" : "; ")
                + "\n");
    for (int id = 0; id < packages.length; id++) {
      text.append(
          packages[id].replaceFirst(
              "^(\\S+) ([^;]+)", "Package: $1; Version: $2; Architecture: amd64; APT-ID: " + id));
      text.append(packages[id].contains("APT-Candidate") ? "; \n" : "; APT-Candidate: yes; \n");
    }
    return text.toString().replace("; ", "\n");
  }

  private static String actions(String scenario) {
    return run(scenario, "edsp")
        .succeeded()
        .out()
        .lines()
        .filter(line -> line.matches("(Install|Remove|Autoremove|Error): .*"))
        .collect(Collectors.joining(", "));
  }

  private static final String[] OUTDATED = {
    "a 1; Installed: yes; APT-Candidate: no", "a 2; Depends: b", "b 1"
  };

  @Test
  void anUpgradeIsOneInstallAndEveryStanzaEndsInABlankLine() {
    assertEquals(
        new Ran(
            0,
            "Install: 1\nPackage: a\nVersion: 2\nArchitecture: amd64\n\nInstall: 2\nPackage: b\nVersion: 1\nArchitecture: amd64\n\n",
            ""),
        run(scenario("Install: a:amd64", OUTDATED), "edsp"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Upgrade: yes # ''
          Dist-Upgrade: yes # Install: 1, Install: 2
          Upgrade-All: yes; Upgrade: yes # Install: 1, Install: 2
          Upgrade-All: yes; Forbid-New-Install: yes # ''
          Remove: a:amd64 # Remove: 0
          Install: a:amd64; Remove: b:amd64 # Error: unsatisfiable
          Preferences: -notuptodate,-removed # Install: 1, Install: 2
          Preferences: -notuptodat # Error: bad-input
          """)
  void requestFieldsMeanWhatAptMeansByThem(String request, String expected) {
    assertEquals(expected, actions(scenario(request, OUTDATED)));
  }

  @Test
  void anEssentialPackageIsNoGarbageWhenItsUpgradeIsNotEssential() {
    String[] packages = {
      "base 1; Installed: yes; APT-Automatic: yes; Essential: yes; APT-Candidate: no", "base 2"
    };
    assertEquals("Install: 1", actions(scenario("Upgrade-All: yes\nAutoremove: yes", packages)));
  }

  @Test
  void anAutoremoveRequestRemovesButKernelsAreSpared() {
    String[] unused = {
      "old 1; Installed: yes; APT-Automatic: yes",
      "linux-image-6.1.0-9-amd64 1; Installed: yes; APT-Automatic: yes"
    };
    assertEquals("Autoremove: 0", actions(scenario("", unused)));
    assertEquals("Remove: 0", actions(scenario("Autoremove: yes", unused)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Depends: b (>= ) # scenario:8:16: Depends should be a list
          Depends: b | # scenario:8:13: Depends should be a list
          Installed: true # scenario:8:12: Installed should be yes or no
          APT-Pin: high # scenario:8:10: APT-Pin should be a whole number
          no colon here # scenario:8:1: expected a field
          Package: b # scenario:8:1: the field Package appears twice
          APT-Candidate: no; ; Package: b; APT-ID: 7 # scenario:10:1: this stanza has no Version field
          """)
  void aMalformedScenarioGetsAnErrorThatNamesTheLine(String field, String message) {
    String out = run(scenario("", "a 1; " + field), "edsp").succeeded().out();
    assertTrue(
        out.startsWith("Error: bad-input\nMessage: " + message) && out.endsWith("\n\n"), out);
  }

  @Test
  void damagedScenariosEndInAnAnswerOrAClearError() {
    String whole =
        scenario(
            "Install: a:amd64; Remove: c:amd64",
            "a 1; Depends: b (>= 1) | c:any,\n d; Breaks: c (<< 2)",
            "b 1; Provides: d (= 1)",
            "c 1; Installed: yes");
    for (int seed = 0; seed < 400; seed++) {
      Random random = Scenarios.seeded(seed);
      int at = random.nextInt(whole.length());
      String piece =
          Scenarios.pick(
              random, List.of("", "\n", "\n ", " ", ":", "(", ")", ",", "|", "<", "é", "\r", "#"));
      String damaged =
          whole.substring(0, at)
              + piece
              + (seed % 9 == 0 ? "" : whole.substring(at + random.nextInt(2)));
      assertFalse(actions(damaged).contains("internal"), damaged);
    }
  }

  @Test
  void aScenarioConvertsToStrictCudfWithTheSameOptimum() {
    String scenario =
        scenario(
            "Install: app:amd64",
            "app 1:2.0~rc1; Depends: x | mta, lib_x; Recommends: doc",
            "post 1; Provides: mta; Conflicts: mta",
            "send 1; Provides: mta; Conflicts: mta",
            "lib_x 1",
            "doc 1");
    String cudf = run(scenario, "encode", "-", "--format=cudf").succeeded().out();
    String criteria = cudf.lines().findFirst().orElseThrow().replace("# criteria: ", "");
    assertEquals(
        run(scenario, "plan", "-", criteria).succeeded(),
        run(cudf, "plan", "-", criteria, "--strict"));
  }

  @TestFactory
  Stream<DynamicTest> plansAreThoseOfAptsResolvers() throws IOException {
    Path folder = Path.of("src/test/resources/apt");
    return Files.readAllLines(folder.resolve("cases.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () ->
                        assertEquals(
                            Set.of(row[1].split(" ", -1)),
                            steps(folder.resolve(row[0] + ".edsp")),
                            row[2])));
  }

  /** With apt's default settings, so that this machine's play no part. */
  private static Set<String> steps(Path file) throws IOException {
    Set<String> steps = steps(file, EdspScenario.Extent.REACHABLE);
    assertEquals(
        steps(file, EdspScenario.Extent.WHOLE), steps, "the stanzas that were left out matter");
    return steps;
  }

  private static Set<String> steps(Path file, EdspScenario.Extent extent) throws IOException {
    Document scenario =
        EdspScenario.read(
                new ByteArrayInputStream(Files.readAllBytes(file)),
                "scenario",
                extent,
                AptSettings::defaults,
                Threads.usual())
            .document(AptSettings.defaults());
    String answer =
        Ecosystems.APT.solution(scenario, Documents.operations(scenario, null).solve().solution());
    return Pattern.compile(
            "(Install|Remove): \\d+\nPackage: (?!builddeps:)(.*)\nVersion: (.*)\nArchitecture: (.*)")
        .matcher(answer)
        .results()
        .map(
            step ->
                step.group(1).equals("Install")
                    ? "+" + step.group(2) + ":" + step.group(4) + "=" + step.group(3)
                    : "-" + step.group(2) + ":" + step.group(4))
        .collect(toImmutableSet());
  }
}
