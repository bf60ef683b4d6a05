package org.lexcudf.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.InvalidInputException;
import org.lexcudf.ProblemReader;
import org.lexcudf.Solver;
import org.lexcudf.lock.file.LockedFile;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** Locks of p2's units. */
class P2LockTest extends LockFixture {
  private static final String SPACE = "namespace='org.eclipse.equinox.p2.iu'";

  private static String unit(String id, int version, String rest) {
    return "<unit id='%s' version='%d'><provides><provided %s name='%1$s' version='%2$d'/></provides>%s</unit>"
        .formatted(id, version, SPACE, rest);
  }

  private static String needs(String id, int version, String attributes) {
    return "<requires><required %s name='%s' range='[%d,%3$d]' %s/></requires>"
        .formatted(SPACE, id, version, attributes);
  }

  private Path site(String... units) {
    return ControlFiles.write(
            directory.resolve("site/content.xml"),
            "<repository><units>" + String.join("", units) + "</units></repository>")
        .getParent();
  }

  @Test
  void theEnvironmentGoesOn() throws IOException {
    Path site =
        site(
            unit("top", 1, needs("win", 1, "optional='true'") + needs("gtk", 1, "optional='true'")),
            unit("win", 1, "<filter>(osgi.os=win32)</filter>"),
            unit("gtk", 1, "<filter>(osgi.os=plan9)</filter>"));
    assertEquals("top=1.0.0 win=1.0.0", locked(site, "--install=top --env=osgi.os=win32"));
    assertEquals(0, lock(site, "--check").status());
    run("", "check", site, file()).succeeded();
    assertTrue(
        run("[\"check\", \"" + file() + "\"]\n", "batch", site).out().contains("\"valid\": true"));
    CudfProblem elsewhere = ProblemReader.create().read(site);
    assertThrows(InvalidInputException.class, () -> Solver.create().check(elsewhere, text()));
    String stored = text();
    ControlFiles.write(
        file(), stored.replace("2,", "1,").replaceFirst("(?s)\"environment.*?},", ""));
    assertRefused(site, "", "does not record its environment", "--env");
    assertEquals("top=1.0.0 win=1.0.0", locked(site, "--env=osgi.os=win32"));
    assertEquals(stored, text());
  }

  @Test
  void onlyTheRootsThatHaveToMoveDo() {
    locked(
        site(unit("a", 1, needs("lib", 1, "")), unit("b", 1, ""), unit("lib", 1, "")),
        "--install=a --install=b");
    Path later =
        site(
            unit("a", 1, needs("lib", 1, "")),
            unit("a", 2, needs("lib", 2, "")),
            unit("b", 1, ""),
            unit("b", 2, ""),
            unit("lib", 1, ""),
            unit("lib", 2, ""),
            unit("c", 1, needs("lib", 2, "")));
    assertFalse(
        ask("c", "why-not", later, "--installed", file()).succeeded().out().contains("overrides"));
    assertEquals("a=2.0.0 b=1.0.0 c=1.0.0 lib=2.0.0", locked(later, "--install=c"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--upgrade=old", "--upgrade-all"})
  void anUpgradeFollowsARename(String upgrade) {
    locked(site(unit("old", 1, "")), "--install=old");
    Path later = site(unit("old", 1, ""), unit("new", 2, "<update id='old' range='[0,2)'/>"));
    assertEquals("old=1.0.0", locked(later, ""));
    assertEquals("new=2.0.0", locked(later, upgrade));
    assertEquals(List.of("new"), stored().request().get(RequestText.Part.INSTALL));
  }

  @Test
  void aRenameIsFollowedThoughTheOldUnitHasGone() {
    locked(site(unit("old", 1, "")), "--install=old");
    assertEquals(
        "new=2.0.0",
        locked(site(unit("new", 2, "<update id='old' range='[0,2)'/>")), "--upgrade=old"));
  }

  private static String several(int version) {
    return unit("lib", version, "").replace("<unit ", "<unit singleton='false' ");
  }

  @Test
  void versionsThatCoexistEachMoveUp() {
    String users =
        unit("a", 1, needs("lib", 1, "").replace("1]", "2]"))
            + unit("b", 1, needs("lib", 3, "").replace("3]", "4]"))
            + unit("win", 1, "<filter>(osgi.os=plan9)</filter>");
    Ran first = lock(site(users, several(1), several(3)), "--install=a --install=b --optional=win");
    assertTrue(first.err().contains("the optional win is left out"));
    String before = text();
    Path later = site(users, several(1), several(2), several(3), several(4));
    for (String upgrade : List.of("--upgrade-all", "--upgrade=lib")) {
      ControlFiles.write(file(), before);
      assertEquals("a=1.0.0 b=1.0.0 lib=2.0.0 lib=4.0.0", locked(later, upgrade));
    }
    assertRefused(site(users, several(2), several(3)), "", "lib 4.0.0 -> 3.0.0");
  }

  @Test
  void aPinnedRootIsNamed() {
    locked(site(unit("a", 1, ""), unit("a", 2, "")), "--install=a/1");
    assertRefused(
        directory.resolve("site"),
        "--upgrade=a",
        "the lock's request has a/1",
        "--install a/2.0.0");
  }

  @Test
  void anOptionalRootBesideItsSuccessorIsNoUpgrade() {
    String root =
        "<iuProperties id='%s' version='%d'><properties><property name='org.eclipse.equinox.p2.internal.inclusion.rules' value='OPTIONAL'/></properties></iuProperties>";
    String profile =
        "<profile><units>"
            + several(1)
            + several(2)
            + unit("a", 1, needs("lib", 1, ""))
            + "</units><iusProperties>"
            + root.formatted("lib", 1)
            + root.formatted("lib", 2)
            + root.formatted("a", 1)
            + "</iusProperties></profile>";
    assertTrue(run(profile, "plan", "-", "--upgrade-all").out().startsWith("Nothing to change."));
  }

  @Test
  void aProfilesRootsBecomeEntries() {
    String units = unit("app", 1, needs("old", 1, "")) + unit("old", 1, "");
    Path profile =
        ControlFiles.write(
            directory.resolve("1.profile"),
            "<profile><properties><property name='org.eclipse.equinox.p2.installFolder' value='/home/me'/></properties><units>"
                + units
                + "</units><iusProperties><iuProperties id='app' version='1'><properties>"
                + "<property name='org.eclipse.equinox.p2.internal.inclusion.rules' value='STRICT'/></properties></iuProperties></iusProperties></profile>");
    Path site = site(units, unit("app", 2, ""));
    assertEquals("app=1.0.0 old=1.0.0", locked(site, "--installed=" + profile));
    assertEquals(List.of("app"), stored().request().get(RequestText.Part.INSTALL));
    assertFalse(text().contains("/home/me"));
    assertEquals(0, lock(site, "--check").status());
    assertEquals("app=2.0.0", locked(site, "--upgrade-all"));
  }

  @Test
  void aUnitHasItsArtifacts() {
    Path site =
        site(
            unit(
                "a",
                1,
                "<artifacts><artifact classifier='osgi.bundle' id='a' version='1'/></artifacts>"));
    locked(site, "--install=a");
    Map<String, String> labels = Map.of("classifier", "osgi.bundle", "id", "a", "version", "1.0.0");
    assertEquals(List.of(LockedFile.UNKNOWN.labelled(labels)), stored("a").download().parts());
    String artifacts =
        """
        <repository><mappings>
          <rule filter='(&amp; (classifier=osgi.bundle) (format=packed))' output='${repoUrl}/plugins/${id}_${version}.jar.pack.gz'/>
          <rule filter='(&amp; (classifier=osgi.bundle))' output='${repoUrl}/plugins/${id}_${version}.jar'/>
        </mappings><artifacts>
          <artifact classifier='osgi.bundle' id='a' version='1.0.0'><processing><step id='x'/></processing><properties>
            <property name='format' value='packed'/><property name='download.size' value='1'/></properties></artifact>
          <artifact classifier='osgi.bundle' id='a' version='1.0.0'><properties><property name='download.size' value='2'/>
            <property name='download.md5' value='00'/><property name='download.checksum.sha-256' value='%s'/></properties></artifact>
        </artifacts></repository>
        """;
    ControlFiles.write(
        site.resolve("compositeArtifacts.xml"),
        "<repository><children><child location='child'/><child location='.'/></children></repository>");
    ControlFiles.write(site.resolve("child/artifacts.xml"), artifacts.formatted("ab"));
    Path jar = ControlFiles.write(site.resolve("child/plugins/a_1.0.0.jar"), "xx");
    locked(site, "");
    assertEquals(
        List.of(
            new LockedFile(
                labels,
                jar.toUri().toString(),
                "plugins/a_1.0.0.jar",
                OptionalLong.of(2),
                Map.of("sha256", "ab"))),
        stored("a").download().parts());
    ControlFiles.write(site.resolve("child/artifacts.xml"), artifacts.formatted("cd"));
    assertRefused(site, "", "another checksum");
    ControlFiles.write(site.resolve("child/artifacts.xml"), "<repository>\n<artifacts>");
    assertRefused(site, "", "artifacts.xml:2: malformed XML");
  }
}
