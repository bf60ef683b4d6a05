package org.lexcudf.cli.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.cli.EdspCommandTest;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** No answer takes the place of an input, and no package or input is taken for another operand. */
class OverwritingTest {
  private static final String LIST = stanzas("app 1", "tool 1; Provides: editor");

  @TempDir Path directory;

  private Path write(String name, String text) {
    return ControlFiles.write(directory.resolve(name), text);
  }

  private static Ran assertSpared(Path file, Object... arguments) throws IOException {
    byte[] before = Files.readAllBytes(file);
    Ran ran = run("", arguments);
    assertEquals(2, ran.status(), ran::toString);
    assertArrayEquals(before, Files.readAllBytes(file));
    return ran;
  }

  private static void assertSays(String text, Ran ran) {
    assertTrue(ran.status() == 2 && ran.err().contains(text), ran::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          var/lib/apt/lists/x_dists_s_main_binary-i386_Packages  # ''
          var/lib/apt/lists/x_dists_s_main_binary-i386_Packages.xz # damaged
          var/lib/apt/lists/x_dists_s_InRelease                  # -----BEGIN PGP SIGNED MESSAGE-----
          var/lib/apt/lists/dists/s/main/source/Sources          # ''
          var/lib/apt/extended_states                            # ''
          var/lib/dpkg/arch                                      # amd64
          var/lib/dpkg/status                                    # ''
          var/lib/dpkg/status.d/base                             # ''
          etc/apt/preferences.d/mine                             # ''
          etc/apt/apt.conf                                       # // Nothing yet.
          etc/machine-id                                         # 0123
          elsewhere/linked                                       # Package: a; Version: 1; Architecture: all
          elsewhere/above                                        # Origin: Debian; Suite: stable
          elsewhere/pins                                         # Package: *; Pin: release a=s; Pin-Priority: 1
          elsewhere/included                                     # APT::Install-Recommends "false"
          elsewhere/child                                        # <?xml version='1.0'?>; <repository name='r'/>
          elsewhere/state                                        # <profile id='p'/>
          """)
  void whatAnInputMayLeadToIsSpared(String name, String text) throws IOException {
    Path lists = write("var/lib/apt/lists/Packages", LIST).getParent();
    Path dpkg = Files.createDirectories(directory.resolve("var/lib/dpkg"));
    Path file = write(name, text.replace("; ", "\n"));
    assertSays(
        "cannot write",
        assertSpared(file, "plan", lists, "--installed", dpkg, "--install=app", "-o", file));
  }

  @Test
  void aListIsSparedUnderAnyNameAndPacking() throws IOException {
    Path lists = write("lists/Packages", LIST).getParent();
    Path empty = write("empty", "");
    Files.createSymbolicLink(lists.resolve("other_Packages"), empty);
    assertSpared(empty, "installable", lists, "-o", empty);
    Path link = Files.createSymbolicLink(directory.resolve("link"), lists.resolve("Packages"));
    assertSpared(link, "lock", lists, "--install=app", "-o", link);
    Path packed = directory.resolve("packed");
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(packed))) {
      stream.write(LIST.getBytes(StandardCharsets.UTF_8));
    }
    assertSpared(packed, "installable", lists, "-o", packed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lock", "plan", "plan --json", "plan --html", "encode --format=cudf"})
  void anAnswerMayLieInAnInputDirectoryAndBeWrittenAgain(String command) throws IOException {
    Path lists = write("lists/Packages", LIST).getParent();
    Path answer = lists.resolve("answer");
    for (String name : List.of("app", "tool")) {
      run(
              "",
              (Object[])
                  (command + " " + lists + " --install " + name + " -o " + answer).split(" "))
          .succeeded();
      assertTrue(Files.readString(answer).contains(name));
    }
  }

  @Test
  void anAnswerToAptMayBeWrittenAgain() throws IOException {
    Path answer = directory.resolve("answer");
    for (String name : List.of("a", "b")) {
      run(
              EdspCommandTest.scenario("Install: " + name + ":amd64", "a 1", "b 1"),
              "edsp",
              "-o",
              answer)
          .succeeded();
      assertTrue(Files.readString(answer).contains("Package: " + name));
    }
  }

  @Test
  void aSecondInputIsNoOutput() throws IOException {
    Path list = write("main/Packages", LIST);
    Path other = write("updates/Packages", LIST);
    assertSays("--repo '" + other, assertSpared(other, list, other, "--install=app"));
    assertSays("--repo '" + other.getParent(), run("", list, other.getParent(), "--upgrade-all"));
    Path empty = write("security/Packages", "");
    assertSays("--repo '" + empty, assertSpared(empty, list, empty, "--install=app"));
    Path status = write("status", stanzas("app 1; Status: install ok installed"));
    assertSays("--installed '" + status, assertSpared(status, list, status, "--remove=app"));
    Path lock = directory.resolve("lock");
    run("", "lock", list, "--install=app", "-o", lock).succeeded();
    assertSays("--installed '" + lock, assertSpared(lock, list, lock, "--install=app"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"b 1", "b 1; installed: true; depends: a", "b 1; installed: true / request: r"})
  void aSecondCudfDocumentIsNoOutputUnlessItIsAnAnswer(String notation) throws IOException {
    Path first = write("first", Documents.text("a 1 / c 1"));
    Path second = write("second", Documents.text(notation));
    assertSays("--repo '" + second, assertSpared(second, first, second, "--install=a"));
    run("", first, "-o", second, "--install=a").succeeded();
    run("", first, second, "--install=c").succeeded();
    assertEquals(Documents.text("c 1; installed: true"), Files.readString(second));
  }

  @ParameterizedTest
  @CsvSource({"--install, tool", "--install, editor", "--install, tool=1", "--remove, tool"})
  void aPackageIsNoOutput(String option, String word) {
    assertSays(
        "Did you mean " + option + " ", run("", write("Packages", LIST), option, "app", word));
    assertFalse(Files.exists(Path.of(word)));
  }

  @Test
  void aPackageInThePlaceOfCriteriaGetsItsOption() {
    Path list = write("Packages", LIST);
    assertSays("Did you mean --install app?", run("", "plan", list, "app"));
    assertSays("Did you mean --install tool?", run("", "lock", list, "tool", "--install=app"));
    assertSays("Did you mean \"trendy\"?", run("", "plan", list, "trendi"));
    String answers = run("[\"plan\", \"app\"]\n[\"plan\", \"trendi\"]\n", "batch", list).out();
    assertTrue(answers.contains("--install app") && answers.contains("trendy"), answers);
  }

  @Test
  void aFrontLeavesNoPointOfAnEarlierOne(@TempDir Path points) throws IOException {
    String document = "package: a\nversion: 1\n\nrequest: r\n";
    Cli.run(document, "front", "-", "-new,+count(solution)", "--solutions", points).succeeded();
    Path second = points.resolve("point-2.cudf");
    assertTrue(Files.exists(second));
    Object[] narrower = {"front", "-", "-new,-changed", "--solutions", points};
    Cli.run(document, narrower).succeeded();
    assertTrue(Files.exists(points.resolve("point-1.cudf")) && Files.notExists(second));
    Files.writeString(second, "mine");
    assertEquals(2, Cli.run(document, narrower).status());
    assertEquals("mine", Files.readString(second));
  }
}
