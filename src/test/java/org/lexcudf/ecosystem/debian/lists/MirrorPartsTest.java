package org.lexcudf.ecosystem.debian.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.CudfProblem;
import org.lexcudf.Solver;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** What becomes of a mirror of which only a part is given, or can be checked. */
class MirrorPartsTest {
  @TempDir Path mirror;

  private final StringBuilder release =
      new StringBuilder("Suite: s\nNotAutomatic: yes\nArchitectures: amd64 arm64\nSHA256:\n");

  private Path publish(String component, String architecture, String text) {
    String entry = component + "/binary-" + architecture + "/Packages";
    release.append(
        " %s %d %s\n".formatted(Hashing.sha256().hashString(text, UTF_8), text.length(), entry));
    ControlFiles.write(mirror.resolve("dists/s/Release"), release.toString());
    return ControlFiles.write(mirror.resolve("dists/s/" + entry), text);
  }

  private Path publish(String component, String architecture) {
    return publish(
        component,
        architecture,
        ControlFiles.stanzas(component + " 2; Architecture: " + architecture));
  }

  private void assertIncomplete(String cause) throws IOException {
    Ran ran = Cli.run("", "installable", mirror);
    assertTrue(ran.status() == 1 && ran.out().contains(cause), ran::toString);
    assertFalse(Solver.create().installable(CudfProblem.read(mirror)).isComplete());
  }

  @Test
  void aCheckFailsWithoutAListThatIsPromised() throws IOException {
    publish("main", "amd64");
    Path contrib = publish("contrib", "amd64");
    Path ofArm = publish("contrib", "arm64");
    Path lastOfArm = publish("main", "arm64");
    Cli.run("", "installable", mirror).succeeded();
    Files.delete(ofArm);
    assertIncomplete("promises contrib/binary-arm64/Packages");
    Files.delete(lastOfArm);
    assertIncomplete("its background: arm64");
    Cli.run("", "installable", mirror, "--arch=amd64").succeeded();
    Files.delete(contrib);
    assertEquals(1, Cli.run("", "installable", mirror, "--arch=amd64").status());
    Cli.run("", "installable", mirror.resolve("dists/s/main")).succeeded();
  }

  @Test
  void aCheckFailsForAnIncompleteStanzaUnlessThatIsInTheBackground() throws IOException {
    publish("main", "amd64", "Package: a\nVersion: 1\n\nPackage: b\nArchitecture: amd64\n");
    assertIncomplete("Packages:1:1: this stanza has no Architecture");
    assertIncomplete("Packages:4:1: this stanza has no Version");
    assertTrue(Cli.run("", "installable", mirror, "--json").out().contains("\"omissions\""));
    Cli.run(ControlFiles.stanzas("c 1"), "installable", "-", "--background", mirror).succeeded();
  }

  @Test
  void bothBuildsOfAVersionAreJudgedUnlessOneIsInTheBackground() {
    Path broken =
        ControlFiles.write(mirror.resolve("broken"), ControlFiles.stanzas("a 1; Depends: gone"));
    Path sound = ControlFiles.write(mirror.resolve("sound"), ControlFiles.stanzas("a 1"));
    assertEquals(1, Cli.run("", "installable", broken, "--repo", sound).status());
    assertEquals(1, Cli.run("", "installable", sound, "--repo", broken).status());
    assertEquals(1, Cli.run("", "installable", broken, "--background", sound).status());
    Cli.run("", "installable", sound, "--background", broken).succeeded();
  }

  @Test
  void aListThatIsNamedAloneHasItsSuitesPinThoughItIsNewerThanTheReleaseFile() {
    Path list = ControlFiles.write(publish("main", "amd64"), ControlFiles.stanzas("main 3.1"));
    Path status =
        ControlFiles.write(
            mirror.resolve("status"), ControlFiles.stanzas("main 1; Status: install ok installed"));
    Ran ran = Cli.run("", "plan", list, "--installed", status, "--upgrade-all");
    assertTrue(ran.out().startsWith("Nothing to change."), ran::toString);
  }
}
