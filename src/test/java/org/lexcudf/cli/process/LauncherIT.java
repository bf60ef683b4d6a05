package org.lexcudf.cli.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
  @Tag("java")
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
  @Tag("java")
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
    assertEquals(
        new Ran(0, "lexcudf " + Built.VERSION + (Built.IS_NATIVE ? " native\n" : "\n"), ""),
        Ran.of(LAUNCHER, "--version"));
  }

  /** Stand-ins for the executable and for Java say which of them was started. */
  @Test
  void takesTheExecutableIfItIsCurrentAndJavaIsNotAskedFor() throws IOException {
    Ran.of("cp", "-r", "bin", "grammar", "pom.xml", directory).succeeded();
    String setUp =
        """
        mkdir -p src/main target/lib target/native jdk/bin
        printf '#!/bin/sh\\necho native "$@"\\n' >target/native/lexcudf
        printf '#!/bin/sh\\necho java\\n' >jdk/bin/java
        chmod +x target/native/lexcudf jdk/bin/java
        touch -d 2000-01-01 src/main/source grammar/* pom.xml
        touch -d 2000-01-02 target/native/lexcudf
        touch -d 2000-01-04 target/lib/lexcudf.jar
        """;
    shell(setUp).succeeded();
    assertEquals("native -v a\n", shell("bin/lexcudf -v a").out());
    assertEquals("native edsp\n", shell("bin/lexcudf-apt").out());
    assertEquals("java\n", shell("LEXCUDF_RUNTIME=java bin/lexcudf").out());
    assertEquals("java\n", shell("LEXCUDF_JAVA_OPTS=-Xmx1g bin/lexcudf-apt").out());
    assertEquals(
        "native\n", shell("LEXCUDF_JAVA_OPTS=-Xmx1g LEXCUDF_RUNTIME=native bin/lexcudf").out());
    assertEquals("java\n", shell("bin/lexcudf batch").out());
    assertEquals("native batch\n", shell("LEXCUDF_RUNTIME=native bin/lexcudf batch").out());
    assertEquals(2, shell("LEXCUDF_RUNTIME=jvm bin/lexcudf").status());

    shell("touch -d 2000-01-03 src/main/source").succeeded();
    assertEquals("java\n", shell("bin/lexcudf").out());
    Ran insisting = shell("LEXCUDF_RUNTIME=native bin/lexcudf");
    assertTrue(
        insisting.status() == 4 && insisting.err().contains("older than the source"),
        insisting::toString);
  }

  private Ran shell(String script) {
    ProcessBuilder builder = Ran.builder("sh", "-ec", script).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("LEXCUDF_"));
    builder.environment().put("JAVA_HOME", directory + "/jdk");
    return Ran.of(builder, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx1g", "-Xss1m", "-Da=b", "-XX:+PrintGC", "-XX:PrintFlags="})
  void noWordIsTakenByTheRuntime(String word) {
    Ran ran = Ran.of(LAUNCHER, EXAMPLE, word);
    assertTrue(ran.status() == 2 && ran.err().contains(word), ran::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"$1\" >&-", "check \"$1\" - <&-", "batch \"$1\" <&-"})
  void aClosedStreamIsAnErrorAndNoOtherFile(String call) {
    Ran ran = Ran.of("sh", "-c", "exec \"$0\" " + call, LAUNCHER, EXAMPLE);
    assertTrue(ran.status() == 2 && ran.err().contains("Bad file descriptor"), ran::toString);
  }

  @Test
  void aTmpdirThatIsMissingIsNamed() {
    Ran ran = Ran.of("env", "TMPDIR=/no/such", LAUNCHER, EXAMPLE, "--pb-solver", "true");
    assertTrue(ran.status() == 2 && ran.err().contains("/no/such; set TMPDIR"), ran::toString);
  }

  @Test
  void anOutsideSolverGetsItsFileInTmpdir() throws IOException {
    Path scratch = Files.createDirectory(directory.resolve("my scratch"));
    Ran ran =
        Ran.of(
            "env",
            "TMPDIR=" + scratch,
            LAUNCHER,
            EXAMPLE,
            "--pb-solver",
            "echo >" + directory + "/name");
    assertEquals(2, ran.status(), "echo is no solver");
    assertTrue(Files.readString(directory.resolve("name")).startsWith(scratch + "/lexcudf"));
    assertEquals(0, scratch.toFile().list().length);
  }

  @Tag("java")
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
