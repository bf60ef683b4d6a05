package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;

class LauncherIT {
  private static final Path LAUNCHER = Built.LAUNCHER;
  private static final Path EXAMPLE = Path.of("cudf-examples/first-steps.cudf").toAbsolutePath();

  @TempDir Path directory;

  @Test
  void worksThroughALinkFromAnyDirectoryWithAnyFileName() throws IOException {
    Files.createSymbolicLink(directory.resolve("link"), LAUNCHER);
    String script =
        "name=$(printf 'caf\\303\\251 x') && cp \"$0\" \"$name\" && LC_ALL=C ./link \"$name\" out";
    assertEquals(
        new Ran(0, "", ""),
        Ran.of(Ran.builder("sh", "-c", script, EXAMPLE).directory(directory.toFile()), ""));
    assertEquals(Ran.of(LAUNCHER, EXAMPLE).out(), Files.readString(directory.resolve("out")));
    Files.delete(directory.resolve("link")); // JUnit would warn of it.
  }

  @Test
  void readsAndWritesPipes() {
    String script =
        "mkfifo in out; cat \"$1\" >in & \"$0\" in out paranoid & cat out; echo end; cat \"$1\" | \"$0\" /dev/stdin /dev/stdout | cat";
    String solution = Ran.of(LAUNCHER, EXAMPLE).succeeded().out();
    assertEquals(
        new Ran(0, solution + "end\n" + solution, ""),
        Ran.of(
            Ran.builder("sh", "-c", script, LAUNCHER, EXAMPLE).directory(directory.toFile()), ""));
  }

  /** A stand-in for Maven copies the jars that the real one has built. */
  @Test
  void onlyTheFirstRunInACloneSaysThatItIsBuilding() throws IOException {
    Ran.of("cp", "-r", "bin", "libexec", "grammar", "pom.xml", directory).succeeded();
    Files.createDirectories(directory.resolve("src/main"));
    Path maven = directory.resolve("bin/mvn");
    Files.writeString(
        maven,
        "#!/bin/sh\nmkdir target/lib && cp '"
            + Path.of("target/lib").toAbsolutePath()
            + "'/*.jar target/lib\n");
    maven.toFile().setExecutable(true);
    ProcessBuilder launcher = Ran.builder(directory.resolve("bin/lexcudf"), EXAMPLE);
    launcher.environment().put("PATH", maven.getParent() + ":" + System.getenv("PATH"));
    Ran first = Ran.of(launcher, "").succeeded();
    assertTrue(first.err().matches("lexcudf: building [^\n]*\n"), first::toString);
    assertEquals(new Ran(0, first.out(), ""), Ran.of(launcher, ""));
  }

  /** A file where the archive's directory belongs makes it impossible to write one. */
  @Test
  void aTerminalHearsOfTheClassArchiveOnlyWhenOneIsMade() throws IOException {
    Ran.require("script");
    Path blocked = Files.createFile(Built.unpackTarball(directory).resolve("lib/cds"));
    assertFalse(onTerminal("bin/lexcudf --version").contains("preparing"));
    Files.delete(blocked);
    assertTrue(onTerminal("bin/lexcudf --version").contains("preparing a faster start"));
    assertFalse(onTerminal("bin/lexcudf --version").contains("preparing"));
  }

  @Test
  void knowsItsVersion() {
    assertTrue(
        Ran.of(LAUNCHER, "--version").succeeded().out().matches("lexcudf \\d+\\.\\d+\\.\\d+\n"));
  }

  @Test
  void theUnpackedTarballSolvesAndKeepsAnArchiveThatTheJvmAccepts() throws IOException {
    Built.unpackTarball(directory);
    ProcessBuilder builder = Ran.builder(directory.resolve("bin/lexcudf"), EXAMPLE);
    builder
        .environment()
        .put("LEXCUDF_JAVA_OPTS", "-Xshare:on -Xlog:class+load:file=" + directory.resolve("log"));
    assertEquals(Ran.of(LAUNCHER, EXAMPLE), Ran.of(builder, ""));
    assertTrue(
        Files.readString(directory.resolve("log"))
            .contains("CudfReader source: shared objects file"));
  }

  @Test
  void aTerminalGetsColourUnlessRefusedAndAProgressLine() throws IOException {
    Ran.require("script");
    Files.writeString(directory.resolve("hard"), HardProblems.endless());
    assertTrue(onTerminal("\"$L\" plan \"$E\"").contains("\u001b[32minstall"));
    assertFalse(onTerminal("NO_COLOR=1 \"$L\" plan \"$E\"").contains("\u001b"));
    Process slow = terminal("exec \"$L\" plan hard '+count(solution)'").start();
    try {
      assertTrue(
          Ran.readUntil(slow, "not proven (at most")
              .matches("(?s).*\\d s: \\+count\\(solution\\) = \\d+, .*"));
    } finally {
      slow.descendants().forEach(ProcessHandle::destroyForcibly);
      slow.destroyForcibly();
    }
  }

  private String onTerminal(String line) {
    return Ran.of(terminal(line), "").succeeded().out();
  }

  private ProcessBuilder terminal(String line) {
    ProcessBuilder builder =
        Ran.builder("script", "-qec", line, "/dev/null").directory(directory.toFile());
    builder.environment().remove("NO_COLOR");
    builder
        .environment()
        .putAll(Map.of("TERM", "xterm", "L", LAUNCHER.toString(), "E", EXAMPLE.toString()));
    return builder;
  }

  @Test
  void aFrontShowsItsProgressOnATerminal() throws IOException {
    Ran.require("script");
    Files.writeString(directory.resolve("hard"), HardProblems.endless());
    Process slow = terminal("exec \"$L\" front hard '+count(solution),-new'").start();
    try {
      assertTrue(Ran.readUntil(slow, " s: ").contains("\r"));
    } finally {
      slow.descendants().forEach(ProcessHandle::destroyForcibly);
      slow.destroyForcibly();
    }
  }
}
