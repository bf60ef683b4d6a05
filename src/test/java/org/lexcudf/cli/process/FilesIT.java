package org.lexcudf.cli.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ListsRoot;

/** What happens to the user's files, on the built launcher. */
class FilesIT {
  private static final String ANSWER = Documents.text("a 1; installed: true");

  @TempDir Path directory;

  @BeforeEach
  void writeProblem() throws IOException {
    Files.writeString(directory.resolve("in"), Documents.text("a 1 / request; install: a"));
  }

  private Ran shell(String script) {
    return Ran.of(
        Ran.builder("sh", "-c", script, Built.LAUNCHER).directory(directory.toFile()), "");
  }

  private String read(String name) throws IOException {
    return Files.readString(directory.resolve(name));
  }

  @Test
  void outKeepsItsOwnerAlsoInAStickyDirectory() throws IOException {
    assumeTrue(shell("id -u").out().equals("0\n"), "only root can act as others");
    Ran.require("setpriv");

    assertEquals(
        "1:2\n",
        shell("echo old >out; chown 1:2 out; \"$0\" in out; stat -c %u:%g out").succeeded().out());
    assertEquals(ANSWER, read("out"));
    String asAnother = asAnotherUser();
    assertEquals(
        "1:2\n",
        shell(
                "chmod 1777 .; seq 100 >out; chmod 666 out; "
                    + asAnother
                    + " in out && stat -c %u:%g out")
            .succeeded()
            .out());
    assertEquals(ANSWER, read("out"));
    writeLargeProblem();
    assertEquals(2, shell("ulimit -f 1; " + asAnother + " large out").status());
    assertEquals(ANSWER, read("out"));
  }

  @Test
  void settingsThatOnlyRootMayReadAreNotPassedOver() throws IOException {
    assumeTrue(shell("id -u").out().equals("0\n"), "only root can act as others");
    Ran.require("setpriv");

    ListsRoot root = new ListsRoot(directory.resolve("r"));
    root.addSuite("a.example", "one", "", "Suite: one", "app 1");
    String plan = asAnotherUser() + " plan r/var/lib/apt/lists --install app";
    shell("chmod -R a+rX .; " + plan).succeeded();
    for (String path :
        List.of(
            "etc",
            "etc/apt",
            "etc/apt/apt.conf.d",
            "etc/apt/apt.conf.d/00empty",
            "etc/apt/preferences.d/empty",
            "etc/apt/sources.list")) {
      Ran ran = shell("chmod -R a+rX .; chmod go= r/" + path + "; " + plan);
      assertTrue(
          ran.status() == 2 && ran.err().contains("this user may not read"), path + ": " + ran);
    }
  }

  private static String asAnotherUser() {
    return "setpriv --reuid=65534 --regid=65534 --clear-groups "
        + Built.unpackedDeb()
        + "/usr/bin/lexcudf";
  }

  private void writeLargeProblem() throws IOException {
    Files.writeString(
        directory.resolve("large"),
        IntStream.range(0, 9000)
                .mapToObj(i -> Documents.text("p" + i + " 1; installed: true"))
                .collect(Collectors.joining())
            + "request: \n");
  }

  @Test
  void aFailedWriteLeavesNothingBehind() throws IOException {
    writeLargeProblem();
    assertEquals(2, shell("\"$0\" in out; ulimit -f 1; \"$0\" large out").status());
    assertEquals(ANSWER, read("out"));
    assertEquals(Set.of("in", "large", "out"), Set.of(directory.toFile().list()));
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws IOException {
    writeLargeProblem();
    assertEquals(
        new Ran(0, "package: p0\n", "141\n"), shell("{ \"$0\" large; echo $? >&2; } | head -n 1"));
  }

  @Test
  void aPresetInPlaceOfOutIsAFileWithAWarning() throws IOException {
    assertTrue(shell("\"$0\" in trendy").succeeded().err().contains("criteria come third"));
    assertEquals(ANSWER, read("trendy"));
    assertEquals("", shell("\"$0\" in ./trendy").succeeded().err());
  }

  @Test
  void aNameThatIsNotUtf8IsRefusedAndAnInputOnStdinIsSpared() {
    assertTrue(shell("\"$0\" in \"$(printf 'caf\\351')\"").err().contains("not UTF-8"));
    assertEquals(2, shell("\"$0\" plan - -o in <in").status());
    assertEquals(Set.of("in"), Set.of(directory.toFile().list()));
  }
}
