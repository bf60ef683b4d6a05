package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.addSuite;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;
import static org.lexcudf.testing.debian.ControlFiles.write;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;
import org.lexcudf.testing.debian.AptRoot;
import org.lexcudf.testing.debian.DebianWorld;

/** Directories of lists, their Release files, and what is judged. */
class DirectoriesTest {
  private static final String BACKPORTS = "NotAutomatic: yes; ButAutomaticUpgrades: yes";

  @TempDir Path directory;

  private static String plan(Object... arguments) {
    return run("", Stream.concat(Stream.of("plan"), Stream.of(arguments)).toArray())
        .succeeded()
        .out()
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.replaceFirst("\\S+ +(\\S+) .*?(\\S+)$", "$1=$2"))
        .collect(Collectors.joining(" "));
  }

  private void addSuites() {
    addSuite(
        directory,
        "stable",
        "Codename: one",
        "app 1; Depends: lib, data",
        "lib 1; Size: 1",
        "data 1; Size: 5",
        "picky 1; Depends: data (>= 2)");
    addSuite(directory, "one-security", "", "lib 1.1; Size: 9");
    addSuite(
        directory,
        "one-backports",
        BACKPORTS,
        "app 2; Depends: lib (>= 2), data",
        "lib 2",
        "data 2; Size: 1");
    addSuite(directory, "experimental", "NotAutomatic: yes", "lib 3", "data 3", "novel 1");
  }

  @ParameterizedTest
  @CsvSource({
    "app, app=1 data=1 lib=1.1",
    "app/one-backports, app=2 data=1 lib=2",
    "lib/experimental, lib=3",
    "lib/one, lib=1",
    "lib:amd64/stable, lib=1",
    "novel, novel=1"
  })
  void releaseFilesDecideTheVersions(String request, String expected) {
    addSuites();
    assertEquals(expected, plan(directory, "--install", request));
  }

  @Test
  void nothingComesFromAnotherSuiteUnaskedButAFixNamesIt() {
    addSuites();
    Ran refusal = run("", "plan", directory, "--install=picky");

    assertEquals(1, refusal.status());
    assertTrue(
        refusal
            .out()
            .contains("1. Allow what pinning hides (data 2): --install data/one-backports\n"),
        refusal::toString);
    assertEquals(
        "data=2 picky=1", plan(directory, "--install=picky", "--install=data/one-backports"));
    assertEquals("data=2 picky=1", plan(directory, "--install=picky", "-t", "one-backports"));
  }

  @Test
  void pinsComeBeforeTheUsersCriteriaUnlessThoseSpeakOfThem() {
    addSuites();
    assertEquals("app=1 data=1 lib=1.1", plan(directory, "--install=app", "-sum(solution,size)"));
    assertEquals(
        "app=1 data=2 lib=2",
        plan(directory, "--install=app=1", "-sum(solution,size),-sum(solution,unpinned)"));
    assertEquals(
        "lib=2",
        plan(
            directory,
            "--install=lib",
            "+count(solution,APT-Release:=/backports/),-sum(solution,unpinned)",
            "--remove=app",
            "--remove=data"));
  }

  @Test
  void aSuiteThatLacksThePackageIsAnError() {
    addSuites();
    assertTrue(
        run("", "plan", directory, "--install=novel/one").err().contains("It is in experimental."));
    addSuite(directory, "other", "", "shim 1; Provides: novel, virtual");
    assertTrue(
        run("", "plan", directory, "--install=novel/other")
            .err()
            .contains("It is in experimental."));
    assertEquals("shim=1", plan(directory, "--install=virtual/other"));
  }

  @Test
  void strictReadingSaysThatItIsForCudf() {
    addSuites();
    assertTrue(run("", "plan", directory, "--strict").err().contains("takes only a CUDF file"));
  }

  /** Each seed spreads the versions of some packages over the suites, and installs some. */
  @Test
  void aptChoosesTheSameCandidates() throws IOException {
    Ran.require("apt-get");
    List<String> releases =
        List.of("", "NotAutomatic: yes\n", "NotAutomatic: yes\nButAutomaticUpgrades: yes\n");
    Random random = new Random(1);
    List<String> names = IntStream.range(0, 60).mapToObj(number -> "p" + number).toList();
    AptRoot root =
        new AptRoot(
            directory,
            names.stream()
                .map(
                    name ->
                        Scenarios.pick(random, List.of("", "*", "!"))
                            + name
                            + " "
                            + random.nextInt(4))
                .toArray(String[]::new));
    List<Object> line =
        Lists.newArrayList(
            directory.resolve("repo"), "--installed", directory.resolve("var/lib/dpkg/status"));
    for (int suite = 0; suite < releases.size(); suite++) {
      root.addSuite(
          "s" + suite,
          releases.get(suite),
          names.stream()
              .filter(name -> random.nextBoolean())
              .map(name -> name + " " + random.nextInt(5))
              .toArray(String[]::new));
      line.addAll(List.of("--repo", directory.resolve("s" + suite)));
    }
    names.forEach(name -> line.add("--upgrade=" + name));
    assertEquals(
        Set.of(root.plan("install " + String.join(" ", names)).replace("+", "").split(" ", -1)),
        Set.of(plan(line.toArray()).split(" ", -1)));
  }

  private void writeMirror() throws IOException {
    Path suite = directory.resolve("dists/one");
    write(
        suite.resolve("InRelease"),
        "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nSuite: stable\nCodename: one\n-----BEGIN PGP SIGNATURE-----\n");
    write(suite.resolve("main/binary-amd64/Release"), "Archive: stable\n");
    write(
        suite.resolve("main/binary-amd64/Packages"),
        stanzas("app 1; Depends: data", "build-essential 1"));
    write(suite.resolve("main/binary-amd64/Packages.xz"), "never read");
    write(suite.resolve("main/binary-amd64/Packages.diff/Index"), "never read");
    write(
        suite.resolve("main/debian-installer/binary-amd64/Packages"),
        stanzas("udeb 1; Depends: gone"));
    write(
        suite.resolve("main/binary-s390x/Packages"),
        stanzas("app 1; Architecture: s390x", "big 1; Architecture: s390x"));
    write(
        suite.resolve("main/source/Sources"),
        stanzas("app 1; Architecture: any; Build-Depends: data"));
    Path packed = write(suite.resolve("contrib/binary-all/Packages.gz"), "");
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(packed))) {
      stream.write(stanzas("data 1; Architecture: all").getBytes(UTF_8));
    }
    Files.createSymbolicLink(directory.resolve("dists/stable"), suite);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dists/one", "dists/stable", "dists", ""})
  void aMirrorIsReadForOneArchitecture(String part) throws IOException {
    writeMirror();
    Path input = directory.resolve(part);
    assertEquals(
        new Ran(0, "All 3 packages can be installed.\n", ""),
        run("", "installable", input, "--arch=amd64"));
    assertEquals("app=1 data=1", plan(input, "--arch=amd64", "--install=app/one"));
    assertEquals("app=1", plan(input, "--arch=s390x", "--install=app/stable"));
    assertEquals("big:s390x=1", plan(input, "--arch=amd64", "--install=big:s390x"));
    assertEquals(
        "build-essential=1 data=1 src:app=1", plan(input, "--arch=amd64", "--install=src:app/one"));
    run("", "buildable", input, "--arch=amd64").succeeded();
  }

  @Test
  void anArchiveIsCheckedForEachOfItsArchitectures() {
    String foreign = "; Multi-Arch: foreign";
    Path flat = directory.resolve("flat");
    write(
        flat.resolve("Packages"),
        stanzas(
            "a 1; Architecture: all; Depends: tool",
            "tool 1" + foreign,
            "b 1; Architecture: arm64"));
    Path base = write(directory.resolve("base"), stanzas("lib 1"));

    assertEquals(
        new Ran(
            1,
            """
            == amd64 ==
            All 2 packages can be installed.

            == arm64 ==
            tool is missing (1 package)
              a 1 depends on tool, which no package provides

            1 of 2 packages can never be installed.
            """,
            ""),
        run("", "installable", flat));
    assertTrue(
        run("", "installable", flat, "--json").out().contains("\"architecture\": \"arm64\""));
    run("", "installable", flat, "--arch=amd64").succeeded();
    assertEquals(
        "== arm64 ==\nThe package can be installed.\n", run("", "installable", flat, "b").out());
    Ran partial = run("", "installable", flat, "--background", base);
    assertTrue(
        partial.status() == 1 && partial.out().contains("or its background: arm64.\n"),
        partial::toString);
  }

  @Test
  void anArchitectureWhoseListsAreGoneIsSaidToBeUnchecked() {
    write(
        directory.resolve("Release"),
        "Architectures: amd64 arm64\nSHA256:\n 00 9 main/binary-arm64/Packages\n");
    write(directory.resolve("main/binary-amd64/Packages"), stanzas("a 1"));
    assertTrue(run("", "installable", directory).out().contains("or its background: arm64.\n"));
  }

  @Test
  void aPartOfASuiteKnowsItsRelease() throws IOException {
    writeMirror();
    assertEquals(
        "big=1", plan(directory.resolve("dists/one/main/binary-s390x"), "--install=big/one"));
  }

  @Test
  void whatCannotBeToldIsAnError() throws IOException {
    Files.createDirectories(directory.resolve("empty/partial"));
    assertTrue(run("", "installable", directory.resolve("empty")).err().contains("apt-get update"));
    for (String architecture : List.of("m68k", "sh4")) {
      write(
          directory.resolve("ports/main/binary-" + architecture + "/Packages"),
          stanzas("a 1; Architecture: " + architecture));
    }
    Path ports = directory.resolve("ports");
    assertTrue(
        run("", "plan", ports, "--install=a")
            .err()
            .contains("m68k and sh4; name the native architecture with --arch"));
    assertTrue(
        run("", "installable", ports, "--arch=linux-any")
            .err()
            .contains("is no name of one architecture"));
    assertTrue(
        run("", "installable", ports, "--arch=m86k")
            .err()
            .contains("no package for the architecture m86k"));
    assertTrue(
        run("", "installable", "cudf-examples/first-steps.cudf", "--arch=amd64")
            .err()
            .contains("only Debian's formats"));
    write(ports.resolve("Release"), "Suite: sid\nnonsense\n");
    assertTrue(
        run("", "installable", ports, "--arch=sh4")
            .err()
            .contains("Release:2:1: expected a field"));
  }

  @Test
  void aSiteOfP2StaysOneThoughItHasDebianPackaging() {
    write(directory.resolve("debian/control"), "Source: site\n");
    write(
        directory.resolve("content.xml"),
        "<repository><units><unit id='a' version='1'/></units></repository>");
    assertTrue(run("", "installable", directory, "--json").out().contains("\"total\": 1"));
  }

  @Test
  void theArchitectureOfFilesCanBeNamed() {
    Path list =
        write(
            directory.resolve("Packages"),
            stanzas(
                "lib 1", "lib 2; Architecture: arm64", "app 1; Architecture: all; Depends: lib"));
    assertEquals("app=1 lib=1", plan(list, "--install=app"));
    assertEquals("app=1 lib=2", plan(list, "--install=app", "--arch=arm64"));
  }

  @Test
  void theInstalledDpkgIsNativeWhereverItsStatusFileIsGiven() {
    String installed = "; Status: install ok installed";
    Path status =
        write(
            directory.resolve("status"),
            stanzas(
                "acroread 1; Architecture: i386" + installed,
                "dpkg 1; Architecture: i386; Status: deinstall ok config-files",
                "dpkg 1" + installed));
    Path list = write(directory.resolve("Packages"), stanzas("app 1"));

    assertEquals("app=1", plan(list, "--installed", status, "--install=app"));
    assertEquals("app=1", plan(status, "--repo", list, "--install=app"));
  }

  @Test
  void theBackgroundIsUsedButNotJudged() {
    Path vendor =
        write(
            directory.resolve("vendor"),
            stanzas("good 1; Depends: lib", "bad 1; Depends: middle", "shared 1"));
    Path base =
        write(
            directory.resolve("base"),
            stanzas(
                "lib 1",
                "middle 1; Depends: rotten",
                "rotten 1; Depends: gone",
                "shared 1",
                "stray 1; Depends: gone"));
    assertEquals(
        new Ran(
            1,
            """
            gone is missing (1 package)
              bad 1 depends on middle, but middle 1 cannot be installed
              That is because:
                middle 1 depends on rotten, but rotten 1 cannot be installed
                rotten 1 depends on gone, which no package provides

            1 of 3 packages can never be installed.
            """,
            ""),
        run("", "installable", vendor, "--background", base));
    assertTrue(
        run("", "installable", vendor, "--background", base, "--json")
            .out()
            .contains("rotten 1 depends on gone"));

    Path front = write(directory.resolve("front"), "package: a\nversion: 1\ndepends: b\n");
    Path back =
        write(
            directory.resolve("back"),
            "package: b\nversion: 1\n\npackage: c\nversion: 1\ndepends: gone\n");
    assertEquals(
        new Ran(0, "The package can be installed.\n", ""),
        run("", "installable", front, "--background", back));
  }

  @Test
  void theBackgroundChangesNoVerdict() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
      DebianWorld world = DebianWorld.random(new Random(seed), 16);
      List<DebianWorld.Pkg> front = world.packages().subList(0, 6);
      Source vendor = Source.ofText("vendor", new DebianWorld(front).packagesFile());
      Source base =
          Source.ofText("base", new DebianWorld(world.packages().subList(6, 16)).packagesFile());
      Document document =
          Ecosystems.read(
              new Inputs(vendor, List.of(), List.of(base), null, Map.of(), Scope.ANY, null, null),
              ReadOptions.defaults());
      Breakage part =
          Documents.operations(document, "none")
              .installable(Optional.empty(), false)
              .parts()
              .get("");
      Breakage whole =
          Documents.operations(
                  Documents.open(Source.ofText("all", world.packagesFile()), List.of(), null),
                  "none")
              .installable(Optional.empty(), false)
              .parts()
              .get("");
      assertEquals(
          Sets.intersection(broken(whole, world), Set.copyOf(front)),
          broken(part, world),
          world::packagesFile);
      new ExplanationChecker(part.document().problem().universe(), world::meaning).check(part);
    }
  }

  private static Set<DebianWorld.Pkg> broken(Breakage breakage, DebianWorld world) {
    return breakage.broken().stream()
        .map(each -> world.of(breakage.document().problem().universe(), each.pkg()))
        .collect(toImmutableSet());
  }
}
