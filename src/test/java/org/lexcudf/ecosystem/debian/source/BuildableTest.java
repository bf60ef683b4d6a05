package org.lexcudf.ecosystem.debian.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.checkers.ExplanationChecker;
import org.lexcudf.testing.debian.ControlFiles;

/** Which sources can be built, with dose-builddebcheck as the oracle. */
class BuildableTest {
  private static final int ARCHIVES = Integer.getInteger("seeds", 400) / 40;
  private static final Pattern DOSES_FAILURE = Pattern.compile("(?m)^  package: (?:src:)?(\\S+)$");

  @TempDir Path directory;

  private Path packages() {
    return directory.resolve("Packages");
  }

  private Path sources() {
    return directory.resolve("Sources");
  }

  private RandomArchive write(int seed) {
    RandomArchive archive = RandomArchive.of(new Random(seed));
    ControlFiles.write(packages(), archive.packages());
    ControlFiles.write(sources(), archive.sources());
    return archive;
  }

  private Ran ask(String command, String options, String... more) {
    Stream<Object> start = Stream.of(command, sources(), "--repo", packages(), "--arch=amd64");
    return run("", Streams.concat(start, words(options), Stream.of(more)).toArray());
  }

  private static Stream<String> words(String options) {
    return Splitter.on(' ').omitEmptyStrings().splitToStream(options);
  }

  private static Set<String> broken(JsonObject report) {
    Set<String> names = new TreeSet<>();
    for (JsonElement cause : report.getAsJsonArray("causes")) {
      cause
          .getAsJsonObject()
          .getAsJsonArray("packages")
          .forEach(
              pkg ->
                  names.add(pkg.getAsJsonObject().get("name").getAsString().replace("src:", "")));
    }
    return names;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ''                                                     # ''
          --profiles=nocheck,nodoc                               # --deb-profiles=nocheck,nodoc
          --only=arch                                            # --deb-drop-b-d-indep
          --only=indep                                           # --deb-drop-b-d-arch
          --first-alternative                                    # --deb-emulate-sbuild
          --host-arch=arm64                                      # --deb-host-arch=arm64
          --host-arch=arm64 --profiles=cross,nocheck --only=arch # --deb-host-arch=arm64 --deb-profiles=cross,nocheck --deb-drop-b-d-indep
          """)
  void doseNamesTheSameSources(String ours, String doses) {
    Ran.require("dose-builddebcheck");
    int broken = 0;
    int total = 0;
    for (int seed = 0; seed < ARCHIVES; seed++) {
      RandomArchive archive = write(seed);
      Path dosesPackages =
          doses.contains("host")
              ? packages()
              : ControlFiles.write(directory.resolve("native"), archive.nativePackages());
      Ran dose =
          Ran.of(
              Streams.concat(
                      Stream.of("dose-builddebcheck", "-f", "--deb-native-arch=amd64"),
                      words(doses),
                      Stream.of(
                          dosesPackages,
                          ControlFiles.write(
                              directory.resolve("doses"), archive.sourcesUnder(ours))))
                  .toArray());
      Ran ran = ask("buildable", ours, "--json");
      JsonObject report = JsonParser.parseString(ran.out()).getAsJsonObject();
      assertEquals(
          new TreeSet<>(
              DOSES_FAILURE.matcher(dose.out()).results().map(match -> match.group(1)).toList()),
          broken(report),
          "seed " + seed + "\n" + archive);
      assertTrue(
          dose.out().contains("source-packages: " + report.get("total") + "\n"), dose::toString);
      assertEquals(dose.status(), ran.status());
      broken += report.get("broken").getAsInt();
      total += report.get("total").getAsInt();
    }
    assertTrue(broken > total / 10 && broken < total * 9 / 10, broken + " of " + total);
  }

  /** Here dose is wrong: it lets any package of the name meet ":any", whatever the bound. */
  @ParameterizedTest
  @ValueSource(strings = {"no", "same", "foreign", "allowed"})
  void dpkgMeetsTheSameQualifiedDependencies(String multiArch) {
    Ran.require("dpkg-checkbuilddeps");
    String installed = "; Status: install ok installed";
    ControlFiles.write(
        directory.resolve("status"),
        ControlFiles.stanzas(
            "build-essential 1" + installed,
            "crossbuild-essential-arm64 1" + installed,
            "other 1; Architecture: arm64" + installed,
            "p 1; Multi-Arch: " + multiArch + installed));
    for (String dependency :
        List.of("p", "p:any", "p:any (>= 1)", "p:any (>= 2)", "p:amd64", "p:arm64", "p:native")) {
      Path control =
          ControlFiles.write(
              directory.resolve("control"),
              "Source: s\nBuild-Depends: " + dependency + "\n\nPackage: s\nArchitecture: any\n");
      for (String host : List.of("amd64", "arm64")) {
        ProcessBuilder dpkg =
            Ran.builder(
                "dpkg-checkbuilddeps", "-I", "-a" + host, "--admindir=" + directory, control);
        dpkg.environment().put("DEB_BUILD_ARCH", "amd64");
        assertEquals(
            Ran.of(dpkg, "").status(),
            run(
                    "",
                    "buildable",
                    control,
                    "--repo",
                    directory.resolve("status"),
                    "--arch=amd64",
                    "--host-arch",
                    host)
                .status(),
            dependency + " for " + host);
      }
    }
  }

  @Test
  void aSourceHasAPlanIfItIsBuildableAndItsLockPassesTheCheck() {
    String options = "--host-arch=arm64 --profiles=cross";
    for (int seed = 0; seed < ARCHIVES / 3; seed++) {
      write(seed);
      Set<String> broken =
          broken(
              JsonParser.parseString(ask("buildable", options, "--json").out()).getAsJsonObject());
      for (int number = 0; number < 60; number++) {
        String name = "s" + number;
        Ran lock = ask("lock", options, "--install=src:" + name);
        assertEquals(
            broken.contains(name)
                    || lock.err()
                        .matches(
                            "(?s).*(it is built only for|it builds no package|Allow what pinning hides).*")
                ? 1
                : 0,
            lock.status(),
            lock::toString);
        if (lock.status() == 0) {
          assertTrue(
              lock.out().contains("\"name\": \"base\""), "a build has the Essential packages");
          ask("check", "", ControlFiles.write(directory.resolve("lock"), lock.out()).toString())
              .succeeded();
        }
      }
    }
  }

  /** The sources are many enough for later ones to take over the cores of earlier ones. */
  @Test
  void everyReasonIsTrue() {
    SettingValues options =
        SettingValues.NONE
            .with(Setting.ARCHITECTURE, "amd64")
            .with(Setting.HOST_ARCHITECTURE, "arm64");
    for (int seed = 0; seed < ARCHIVES; seed++) {
      RandomArchive archive = RandomArchive.of(new Random(seed));
      String copies =
          IntStream.range(0, 12)
              .mapToObj(copy -> archive.sources().replace("Package: s", "Package: c" + copy + "s"))
              .collect(Collectors.joining());
      Inputs inputs =
          Documents.building(
              Source.ofText("Sources", copies),
              List.of(Source.ofText("Packages", archive.packages())),
              options);
      Breakage breakage =
          Documents.operations(Ecosystems.read(inputs, ReadOptions.defaults()), "none")
              .buildable(Optional.empty(), false)
              .parts()
              .get("");
      new ExplanationChecker(breakage.document().problem().universe()).check(breakage);
    }
  }
}
