package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.DebianWorld;

class UpgradeAllTest {
  private static final int SEEDS = Integer.getInteger("seeds", 200);

  @TempDir Path directory;

  /** Under criteria of the user's own that want no change, the upgrades still come first. */
  @Test
  void inCudfItRemovesAndDowngradesLeastAndThenTakesTheNewest() {
    List<Yardstick> order =
        List.of(
            new Yardstick(1, "removed", ""),
            new Yardstick(1, "count", "down"),
            new Yardstick(1, "lag", "staying"),
            new Yardstick(1, "changed", ""));
    int upgraded = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario =
          new Scenario(
              Scenarios.random(Scenarios.seeded(seed), 9).packages(),
              List.of(),
              List.of(),
              List.of());
      Optional<long[]> best =
          scenario.solutions().stream()
              .map(state -> Yardstick.costs(order, scenario, state))
              .min(Arrays::compare);
      String answer =
          run(
                  scenario.text(),
                  "-",
                  "-",
                  "--upgrade-all",
                  seed % 2 == 0 ? "-changed" : "--threads=1")
              .succeeded()
              .out();
      assertEquals(best.isEmpty(), answer.startsWith("FAIL"), "seed " + seed);
      if (best.isPresent()) {
        List<Scenario.Pkg> state =
            scenario.packages().stream()
                .filter(
                    pkg ->
                        answer.contains(
                            "package: " + pkg.name() + "\nversion: " + pkg.version() + "\n"))
                .toList();
        assertArrayEquals(best.get(), Yardstick.costs(order, scenario, state), "seed " + seed);
        upgraded += new Yardstick(1, "count", "up").measure(scenario, state) > 0 ? 1 : 0;
      }
    }
    assertTrue(upgraded > SEEDS / 10, upgraded + " upgrades");
  }

  @Test
  void onDebianItIsAptsDistUpgrade() {
    int changed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 10);
      Ran typed = run(world.scenario(""), "plan", "-", "--upgrade-all");
      Ran ofApt = run(world.scenario("Upgrade-All: yes\n"), "plan", "-");
      assertEquals(ofApt.status(), typed.status(), "seed " + seed);
      assertTrue(typed.status() == 1 || typed.equals(ofApt), "seed " + seed);
      changed += typed.out().contains("to upgrade") ? 1 : 0;
    }
    assertTrue(changed > SEEDS / 10, changed + " upgrades");
  }

  @Test
  void opamsAvoidedVersionsAreNoUpgrade() {
    String dump =
        Documents.text(
            "preamble; property: opam-name: string = [\"\"], avoid-version: int = [0]"
                + " / a 1; conflicts: a; installed: true / a 2; conflicts: a / a 3; conflicts: a; avoid-version: 1 / request: r");
    assertEquals(Documents.text("a 2; installed: true"), run(dump, "-", "--upgrade-all").out());
  }

  private static String unit(String id, String version, String needs) {
    String space = "namespace='org.eclipse.equinox.p2.iu'";
    return "<unit id='%s' version='%s'><provides><provided %s name='%1$s' version='%2$s'/></provides><requires>%s</requires></unit>"
        .formatted(
            id,
            version,
            space,
            needs.isEmpty()
                ? ""
                : "<required %s name='%s' range='0.0.0'/>".formatted(space, needs));
  }

  private String site(String name, String... units) {
    return World.write(
        directory, name, "<repository><units>" + String.join("", units) + "</units></repository>");
  }

  private static String changes(Object... arguments) {
    return run("", arguments)
        .succeeded()
        .out()
        .replaceFirst("(?s)\n\n.*", "")
        .replaceAll(" +", " ");
  }

  @Test
  void inP2EachRootGoesAsFarAsItCan() {
    String root =
        "<iuProperties id='%s' version='1.0.0'><properties><property name='org.eclipse.equinox.p2.internal.inclusion.rules' value='STRICT'/></properties></iuProperties>";
    String profile =
        World.write(
            directory,
            "1.profile",
            "<profile id='p'><units>"
                + unit("a", "1.0.0", "")
                + unit("b", "1.0.0", "")
                + "</units><iusProperties>"
                + root.formatted("a")
                + root.formatted("b")
                + "</iusProperties></profile>");
    String site =
        site(
            "content.xml",
            unit("a", "0.5.0", ""),
            unit("a", "2.0.0", "c"),
            unit("a", "3.0.0", "gone"),
            unit("b", "2.0.0", "gone"),
            unit("c", "1.0.0", ""));
    assertEquals(
        "install c 1.0.0\nupgrade a 1.0.0 -> 2.0.0",
        changes("plan", profile, "--repo", site, "--upgrade-all"));
  }

  @Test
  void inP2AVersionWithoutAQualifierTakesTheHighestUnlessAUnitHasJustThat() {
    String site =
        site(
            "content.xml",
            unit("a", "3.16.0.v1", ""),
            unit("a", "3.16.0.v2", ""),
            unit("a", "3.16.1", ""),
            unit("a", "3.16.1.v3", ""));
    assertEquals("install a 3.16.0.v2", changes("plan", site, "--install", "a/3.16.0"));
    assertEquals("install a 3.16.0.v1", changes("plan", site, "--install", "a/3.16.0.v1"));
    assertEquals("install a 3.16.1", changes("plan", site, "--install", "a/3.16.1"));
    assertEquals(1, run("", "plan", site, "--install", "a/3.16.0.v").status());
  }

  /** The library that the old version needed is in the way, and only the lock had brought it. */
  @Test
  void aLockIsUpgradedToWhatAFreshOneWouldHave() {
    String[] debian = {
      "app 1; Depends: lib1", "lib1 1", "app 2; Depends: lib2", "lib2 2; Conflicts: lib1"
    };
    List<List<String>> ecosystems =
        List.of(
            List.of(
                World.write(directory, "old", ControlFiles.stanzas(Arrays.copyOf(debian, 2))),
                World.write(directory, "new", ControlFiles.stanzas(debian))),
            List.of(
                site("old.xml", unit("app", "1.0.0", "lib"), unit("lib", "1.0.0", "")),
                site(
                    "new.xml",
                    unit("app", "1.0.0", "lib"),
                    unit("lib", "1.0.0", ""),
                    unit("app", "2.0.0", "lib"),
                    unit("lib", "2.0.0", ""))));
    for (List<String> files : ecosystems) {
      String old = run("", "lock", files.get(0), "--install", "app").succeeded().out();
      String lock = World.write(directory, "old.lock", old);
      assertEquals(old, run("", "lock", files.get(1), "--installed", lock).out());
      String fresh = run("", "lock", files.get(1), "--install", "app").out();
      assertNotEquals(old, fresh);
      assertEquals(
          fresh, run("", "lock", files.get(1), "--installed", lock, "--upgrade-all").out());
    }
  }
}
