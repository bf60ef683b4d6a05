package org.lexcudf.callers;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.AptRoot;
import org.lexcudf.testing.debian.AptSystems;

/**
 * Generated systems, planned by the real apt with its own resolver and with ours. With {@code
 * -Ddifferences=DIRECTORY}, each case whose two plans differ is written there.
 */
@Tag("long")
class GeneratedAptIT {
  private static final String MANUAL = "(?!.*; Auto).*";

  private static Path installed;
  @TempDir Path directory;

  @BeforeAll
  static void install() {
    Ran.require("apt-get");
    installed = Built.unpackedDeb();
  }

  @TestFactory
  Stream<DynamicTest> ourPlansAreAcceptedAndLoseNoMoreThanApts() {
    return IntStream.range(0, Integer.getInteger("seeds", 25))
        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> compare(seed)));
  }

  private void compare(int seed) throws IOException {
    Random random = Scenarios.seeded(seed);
    AptSystems systems = new AptSystems(random);
    List<String> packages =
        systems.system(consistentStart(systems, root(seed + "-old", systems.oldRelease())));
    AptRoot apt = root(seed + "-new", packages);
    apt.addSolver("lexcudf-apt", installed.resolve("usr/lib/apt/solvers/lexcudf-apt"));
    String line =
        Scenarios.pick(
            random,
            List.of(
                "install",
                "install",
                "install",
                "remove",
                "upgrade",
                "dist-upgrade",
                "dist-upgrade",
                "upgrade --with-new-pkgs",
                "autoremove"));
    line += line.equals("install") || line.equals("remove") ? " " + systems.anyName() : "";
    Ran theirs = apt.simulate(line);
    Ran ours = apt.simulate("--solver lexcudf-apt " + line);
    String context =
        "seed %d: %s\n%s\n%s\n%s".formatted(seed, line, String.join("\n", packages), theirs, ours);
    if (ours.status() != 0) {
      boolean refusedByApt = ours.err().equals(theirs.err());
      assertTrue(refusedByApt || ours.err().contains("No solution"), context);
      assertTrue(
          theirs.status() != 0
              || !lost(theirs, packages, ".*(Essential|Protected|Held).*").isEmpty()
              || theirs.out().contains("held packages will be changed"),
          context);
    } else if (theirs.status() == 0) {
      if (!line.equals("autoremove")) {
        for (String kind : List.of(MANUAL, ".*Essential.*", ".*Protected.*")) {
          assertTrue(
              lost(ours, packages, kind).size() <= lost(theirs, packages, kind).size(), context);
        }
      }
      if (line.equals("autoremove") || AptRoot.actions(ours).equals(AptRoot.actions(theirs))) {
        assertEquals(
            Set.of(),
            Sets.difference(
                removed(apt.simulate("--solver lexcudf-apt --autoremove " + line)),
                Sets.union(removed(apt.simulate("--autoremove " + line)), listedAsGarbage(theirs))),
            context);
      }
    }
    if (ours.status() == 0) {
      Ran swept = apt.simulate("--solver lexcudf-apt --auto-remove " + line);
      assertEquals(0, swept.status(), context + swept);
      Ran check = root(seed + "-after", after(swept, packages)).simulate("check");
      assertEquals(0, check.status(), context + swept + check);
    }
    if (System.getProperty("differences") != null
        && !AptRoot.actions(ours).equals(AptRoot.actions(theirs))) {
      Files.writeString(
          Path.of(System.getProperty("differences"), "seed-" + seed),
          context + secondOpinion(apt, line));
    }
  }

  /** The packages that are installed once a plan has been carried out. */
  private static List<String> after(Ran plan, List<String> packages) {
    Set<String> actions = Set.of(AptRoot.actions(plan).split(" ", -1));
    Set<String> touched = Sets.union(named(plan, "Inst"), removed(plan));
    List<String> installed = new ArrayList<>();
    for (String pkg : packages) {
      String name = AptRoot.name(pkg);
      String version = pkg.split("[ ;]", -1)[1];
      if (touched.contains(name)
          ? actions.contains("+" + name + "=" + version)
          : pkg.startsWith("*")) {
        installed.add("*" + pkg.replace("*", ""));
      }
    }
    return installed;
  }

  /** The plan of solver3, if {@code -Dsolver3} names an apt-get that has it. */
  private static String secondOpinion(AptRoot apt, String line) {
    String program = System.getProperty("solver3");
    return program == null ? "" : "\nsolver3: " + apt.simulate(program, "--solver 3.0 " + line);
  }

  private AptRoot root(String name, List<String> packages) throws IOException {
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
    return new AptRoot(
        Files.createDirectory(directory.resolve(name)), packages.toArray(String[]::new));
  }

  /** What apt installs for the longest list of some names that it can install. */
  private static Set<String> consistentStart(AptSystems systems, AptRoot empty) {
    List<String> names = new ArrayList<>();
    Set<String> start = Set.of();
    for (int i = 0; i < 8; i++) {
      names.add(systems.anyName());
      Ran ran = empty.simulate("install " + String.join(" ", names));
      if (ran.status() == 0) {
        start = named(ran, "Inst");
      } else {
        names.remove(names.size() - 1);
      }
    }
    return start;
  }

  /** apt does not always remove all of these under --autoremove, as when it would upgrade one. */
  private static Set<String> listedAsGarbage(Ran ran) {
    Matcher list = Pattern.compile("no longer required:\n((?: .*\n)+)").matcher(ran.out());
    return list.find() ? ImmutableSet.copyOf(list.group(1).strip().split("\\s+", -1)) : Set.of();
  }

  private static Set<String> removed(Ran ran) {
    return named(ran, "Remv");
  }

  private static Set<String> named(Ran ran, String verb) {
    return ran.out()
        .lines()
        .filter(action -> action.startsWith(verb + " "))
        .map(action -> action.split(" ", -1)[1])
        .collect(toImmutableSet());
  }

  /** The installed packages of a kind that a plan removes. */
  private static List<String> lost(Ran plan, List<String> packages, String kind) {
    return packages.stream()
        .filter(pkg -> pkg.startsWith("*") && pkg.matches(kind))
        .filter(pkg -> removed(plan).contains(AptRoot.name(pkg)))
        .toList();
  }
}
