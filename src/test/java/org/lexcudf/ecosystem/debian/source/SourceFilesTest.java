package org.lexcudf.ecosystem.debian.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** The three kinds of file that describe sources, and asking for a source. */
class SourceFilesTest {
  private static final String CONTROL =
      """
      # The first stanza is the source's.
      Source: app
      Maintainer: Nobody <nobody@example.org>
      Build-Depends:
      # old: gone,
       lib (>= 1),
      # A comment may stand within a field.
       newer (>= 2) <!nocheck>,

      Package: app
      Architecture: linux-any
      Depends: ${shlibs:Depends}, ${misc:Depends}, helper [amd64]
      """;
  private static final String DSC =
      """
      -----BEGIN PGP SIGNED MESSAGE-----
      Hash: SHA512

      Format: 3.0 (quilt)
      Source: app
      Architecture: any all
      Version: 1:2.0-1
      Build-Depends: lib (>= 1), newer (>= 2) <!nocheck>

      -----BEGIN PGP SIGNATURE-----

      AAAA
      -----END PGP SIGNATURE-----
      """;
  private static final String CHANGELOG = "app (1:2.0-1) unstable; urgency=medium\n";

  @TempDir Path directory;
  private Path packages;

  @BeforeEach
  void writePackages() {
    packages =
        write(
            "Packages",
            stanzas(
                "build-essential 1",
                "lib 1; Recommends: extra",
                "extra 1",
                "newer 1",
                "base 1; Essential: yes",
                "app 1"));
  }

  private Path write(String name, String text) {
    return ControlFiles.write(directory.resolve(name), text);
  }

  private Ran buildable(Path sources, String... more) {
    return run(
        "",
        Stream.concat(Stream.of("buildable", sources, "--repo", packages), Stream.of(more))
            .toArray());
  }

  @Test
  void eachKindOfFileSaysTheSame() {
    write("tree/debian/changelog", CHANGELOG);
    for (Path input :
        List.of(
            write("tree/debian/control", CONTROL),
            directory.resolve("tree"),
            write("app.dsc", DSC),
            write("crlf.dsc", DSC.replace("\n", "\r\n")),
            write(
                "unsigned.dsc",
                DSC.substring(DSC.indexOf("Format"), DSC.indexOf("-----BEGIN PGP SIGNATURE"))),
            write(
                "Sources",
                stanzas(
                    "app 1:2.0-1; Architecture: any; Build-Depends: lib (>= 1), newer (>= 2) <!nocheck>")))) {
      Ran ran = buildable(input);
      assertEquals(1, ran.status(), ran::toString);
      assertTrue(
          ran.out()
              .contains("src:app 1:2.0-1 build-depends on newer (>= 2), but there is only newer 1"),
          ran::toString);
      buildable(input, "--profiles=nocheck").succeeded();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Build-Depends: lib newer        # 4:20 # expected a comma in Build-Depends
          Build-Depends: lib, (>= 1)      # 4:21 # expected the name of a package
          Build-Depends: lib | , newer    # 4:22 # expected the name of a package
          Build-Depends: ${misc:Depends}  # 4:16 # expected the name of a package
          Build-Depends: lib (1.0)        # 4:21 # expected one of <<, <=, =, >= and >>
          Build-Depends: lib (>= )        # 4:24 # expected a version
          Build-Depends: lib,;  newer (>= 1 # 5:13 # expected ")"
          Build-Depends-Arch: lib [amd64  # 4:31 # expected an architecture or "]"
          Build-Depends: lib <>           # 4:21 # expected a build profile
          Build-Conflicts: lib | newer    # 4:22 # Build-Conflicts cannot have alternatives
          Build-Depends: a; Build-Depends: b # 5:1 # appears twice
          """)
  void aMalformedRelationHasItsPlaceAndCause(String field, String place, String cause) {
    Ran ran = buildable(write("Sources", stanzas("app 1; Architecture: any; " + field)));
    assertTrue(
        ran.status() == 2
            && ran.err().contains("Sources:" + place + ": ")
            && ran.err().contains(cause),
        ran::toString);
  }

  @Test
  void aSignedFileKeepsItsLineNumbersAndMustBeWhole() {
    assertTrue(
        buildable(write("app.dsc", DSC.replace("(>= 2)", "(2)"))).err().contains("app.dsc:8:35: "));
    assertTrue(
        buildable(write("app.dsc", DSC.substring(0, DSC.indexOf(", newer"))))
            .err()
            .contains("cut short"));
    assertTrue(
        buildable(write("app.dsc", DSC.replace("Version: 1:2.0-1\n", "")))
            .err()
            .contains("app.dsc:4:1: this stanza has no Version"));
  }

  @Test
  void sourcesForOtherArchitecturesOrOnlyForTheRecordAreSkipped() {
    Path sources =
        write(
            "Sources",
            stanzas(
                "app 1; Architecture: any; Build-Depends: lib",
                "app 2; Architecture: any; Build-Depends: gone; Extra-Source-Only: yes",
                "boot 1; Architecture: arm64 any-arm; Build-Depends: gone"));
    assertEquals(
        new Ran(
            0,
            "The build dependencies of the source can be installed. Skipped: 1 source with nothing to build here.\n",
            ""),
        buildable(sources));
    Ran plan = run("", "plan", packages, "--repo", sources, "--install=src:boot");
    assertTrue(
        plan.status() == 1
            && plan.out().contains("it is built only for arm64 and any-arm, and not for amd64"),
        plan::toString);
  }

  @Test
  void aBuildHasTheEssentialPackagesAndNoRecommends() {
    Path sources =
        write(
            "Sources",
            stanzas("app 1; Architecture: any; Build-Depends: lib", "other 1; Architecture: any"));
    for (String criteria : List.of("-new", "")) {
      Stream<Object> line = Stream.of("plan", sources, "--repo", packages, "--install=src:app");
      String plan =
          run(
                  "",
                  Stream.concat(line, Stream.of(criteria).filter(text -> !text.isEmpty()))
                      .toArray())
              .succeeded()
              .out();
      assertEquals(
          List.of("base", "build-essential", "lib", "src:app"),
          plan.lines()
              .filter(each -> each.startsWith("install"))
              .map(each -> each.split(" +", -1)[1])
              .toList());
    }
    assertFalse(
        run("", "plan", packages, "--repo", sources, "--install=app", "+count(solution)")
            .succeeded()
            .out()
            .contains("src:"));
    assertTrue(
        run("", "why-not", packages, "src:app", "--repo", sources)
            .succeeded()
            .out()
            .contains("build-essential"));
  }

  @Test
  void namesPickSourcesAndFurtherListsMayFollowTheOption() {
    Path sources =
        write(
            "Sources",
            stanzas(
                "good 1; Architecture: any; Build-Depends: late",
                "bad 1; Architecture: any; Build-Depends: gone"));
    String more = write("more", stanzas("late 1")).toString();
    buildable(sources, more, "good").succeeded();
    buildable(sources, "src:good", "--background", more).succeeded();
    assertEquals(1, buildable(sources, "good").status());
    assertTrue(buildable(sources, "goood").err().contains("Did you mean \"src:good\"?"));
    assertTrue(run("", "buildable", packages).err().contains("there is no source package"));
    assertTrue(run("", "buildable", sources).err().contains("Give a Packages file too"));
  }

  @ParameterizedTest
  @CsvSource({"gone:any | gone | lib, 1", "lib:any | lib, 0", "lib (>= 9) | newer | lib, 1"})
  void afterTheFirstAlternativeOnlyThoseOfItsNameCountAsUnderSbuild(String clause, int status) {
    Path sources = write("Sources", stanzas("app 1; Architecture: any; Build-Depends: " + clause));
    assertEquals(status, buildable(sources, "--first-alternative").status());
  }

  @ParameterizedTest
  @CsvSource({"all, arch, 0", "any, indep, 0", "any all, arch, 1", "any all, indep, 1"})
  void aSourceWithNothingToBuildIsSkipped(String architectures, String only, int status) {
    Path sources =
        write("Sources", stanzas("app 1; Build-Depends: gone; Architecture: " + architectures));
    assertEquals(status, buildable(sources, "--only=" + only).status());
  }
}
