package org.lexcudf.cli.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.cli.EdspCommandTest;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Ran;

/** What the native executable has to do by itself, since no launcher stands before it. */
@Tag("native")
class NativeProcessIT {
  private static final Path EXAMPLE = Path.of("cudf-examples/first-steps.cudf").toAbsolutePath();
  private static final Ran OUT_OF_MEMORY =
      new Ran(3, "", "lexcudf: out of memory before there was an answer\n");

  /** It holds problems of two million packages, which take about 200 MB. */
  @TempDir static Path large;

  @TempDir Path directory;

  @BeforeAll
  static void writeLargeProblems() throws IOException {
    Files.writeString(
        large.resolve("cudf"), repeated("package: p#\nversion: 1\n\n") + "request: \n");
    Files.writeString(
        large.resolve("edsp"),
        EdspCommandTest.scenario("Install: a", "a 1")
            + repeated("Package: p#\nVersion: 1\nArchitecture: amd64\nAPT-ID: 9#\nAPT-Pin: 1\n\n"));
  }

  private static String repeated(String stanza) {
    return IntStream.range(0, 2_000_000)
        .mapToObj(i -> stanza.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  /** The script has the executable as $0, a small problem as $1, and the large ones in $2. */
  private Ran shell(String script) {
    return Ran.of(
        Ran.builder("sh", "-c", script, Built.EXECUTABLE, EXAMPLE, large)
            .directory(directory.toFile()),
        "");
  }

  private static Ran solved() {
    return Cli.inProcess("", EXAMPLE).succeeded();
  }

  /** The signal is blocked and pending as the executable starts, and no input ever comes. */
  @ParameterizedTest
  @CsvSource({
    "USR1, pipe, 3",
    "XCPU, pipe, 3",
    "TERM, pipe, 3",
    "INT, pipe, 3",
    "TERM, batch pipe, 143"
  })
  void aSignalCountsFromTheFirstMoment(String signal, String call, int status) {
    Ran.require("python3");
    String python =
        "import os, signal as s, sys; n = s.SIG%s; s.signal(n, s.SIG_DFL); s.pthread_sigmask(s.SIG_BLOCK, [n]);"
                .formatted(signal)
            + " os.kill(os.getpid(), n); os.execv(sys.argv[1], sys.argv[1:])";
    Ran ran = shell("mkfifo pipe; exec python3 -c '" + python + "' \"$0\" " + call);
    assertEquals(
        new Ran(status, "", status == 3 ? "lexcudf: stopped before there was an answer\n" : ""),
        ran);
  }

  @Test
  void underAnyLimitOnAddressesThereIsAnAnswerOrOneLine() {
    for (int megabytes = 70; megabytes < 520; megabytes += 30) {
      Ran ran = shell("ulimit -v " + 1024 * megabytes + "; exec \"$0\" \"$2/cudf\"");
      assertEquals(ran.status() == 0 ? new Ran(0, "", "") : OUT_OF_MEMORY, ran, megabytes + " MB");
    }
    assertEquals(OUT_OF_MEMORY, shell("ulimit -v 200000; exec \"$0\" \"$2/cudf\""));
    assertEquals(solved(), shell("ulimit -v 200000; exec \"$0\" \"$1\""));
    assertEquals(new Ran(0, "", ""), shell("ulimit -v 1000000; exec \"$0\" \"$2/cudf\""));
  }

  @Test
  void aptGetsAnAnswerWhenMemoryRunsOut() {
    Ran ran = shell("ulimit -v 200000; exec \"$0\" edsp <\"$2/edsp\"").succeeded();
    assertTrue(ran.out().contains("Message: lexcudf: out of memory"), ran::toString);
  }

  /** Files in a private mount stand for the kernel's, of control groups in versions 1 and 2. */
  @ParameterizedTest
  @CsvSource({"0::/pod/box, pod/memory.max", "4:memory:/docker/box, memory/memory.limit_in_bytes"})
  void aContainersLimitHolds(String group, String file) {
    Ran.require("time");
    assumePrivateMounts();
    String container =
        """
        echo '%s' >groups
        unshare -rm env time -qf %%M -o peak sh -ec '
          mount -t tmpfs none /sys/fs/cgroup
          mkdir -p /sys/fs/cgroup/memory /sys/fs/cgroup/pod/box
          echo max >/sys/fs/cgroup/pod/box/memory.max
          echo 100000000 >/sys/fs/cgroup/%s
          mount --bind groups /proc/$$/cgroup
          exec "$@"' sh "$0" \
        """
            .formatted(group, file);
    assertEquals(solved(), shell(container + "\"$1\""));
    assertEquals(OUT_OF_MEMORY, shell(container + "\"$2/cudf\""));
    assertTrue(Integer.parseInt(shell("cat peak").out().strip()) < 100_000_000 / 1024);
  }

  @Test
  void needsNoProcAndNoParticularLimitOnStacks() {
    assertEquals(solved(), shell("ulimit -v 300000; ulimit -s 250000; exec \"$0\" \"$1\""));
    assumePrivateMounts();
    assertEquals(
        solved(),
        shell("unshare -rm sh -c 'mount -t tmpfs none /proc && exec \"$@\"' sh \"$0\" \"$1\""));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLimitOnProcessesIsNamed(int limit) {
    assumeTrue(shell("id -u").out().equals("0\n"), "only root can act as a user without processes");
    assertEquals(
        new Ran(3, "", "lexcudf: the system has no thread to give; raise the limit on processes\n"),
        shell(
            "chmod 755 .; cp \"$0\" .; setpriv --reuid 54321 prlimit --nproc=%d ./lexcudf - <\"$1\""
                .formatted(limit)));
  }

  private void assumePrivateMounts() {
    Ran.require("unshare");
    assumeTrue(shell("unshare -rm true").status() == 0, "private mounts are not permitted");
  }

  @Test
  void needsOnlyLibcAndZlib() {
    List<String> needed =
        Pattern.compile("Shared library: \\[(.*)]")
            .matcher(Ran.of("env", "LC_ALL=C", "readelf", "-d", Built.EXECUTABLE).out())
            .results()
            .map(match -> match.group(1))
            .toList();
    assertTrue(needed.contains("libc.so.6"));
    // Older versions of glibc come in several files.
    needed.forEach(name -> assertTrue(name.matches("lib(z|c|m|dl|rt|pthread)\\.so.*"), name));
  }

  /** The first Opteron has nothing newer than SSE2. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cudf-examples/first-steps.cudf",
        "lock cudf-examples/debian --install webmail",
        "installable cudf-examples/p2-site --json"
      })
  void runsOnTheFirstProcessorsOfItsKind(String call) {
    Ran.require("qemu-x86_64");
    Ran emulated =
        Ran.of("sh", "-c", "qemu-x86_64 -cpu Opteron_G1 \"$0\" " + call, Built.EXECUTABLE);
    assertFalse(emulated.out().isEmpty(), emulated::toString);
    assertEquals(Cli.inProcess("", (Object[]) call.split(" ", -1)).out(), emulated.out());
  }

  @Test
  void thePackagesNeedNoOtherProgramAndKnowAptsSolverByItsLinks() throws IOException {
    Built.unpackTarball(directory);
    Ran.of("cp", "-a", Built.unpackedDeb(), directory.resolve("deb")).succeeded();
    assertTrue(
        Ran.of("dpkg-deb", "-f", Built.deb(), "Depends")
            .out()
            .matches("libc6 \\(>= [\\d.]+\\), zlib1g\n"));
    for (String program : List.of("bin/lexcudf", "deb/usr/bin/lexcudf")) {
      assertEquals(solved(), shell("env -i PATH=/nonexistent " + program + " \"$1\""));
    }
    Files.writeString(directory.resolve("scenario"), EdspCommandTest.scenario("Install: a", "a 1"));
    shell("ln -s \"$PWD/bin/lexcudf-apt\" mine").succeeded();
    for (String solver :
        List.of(
            "bin/lexcudf-apt",
            "./mine",
            "deb/usr/lib/apt/solvers/lexcudf-apt",
            "deb/usr/share/lexcudf/solvers/aspcud")) {
      Ran ran = shell("env -i PATH=/nonexistent " + solver + " <scenario");
      assertTrue(ran.succeeded().out().startsWith("Install: "), ran::toString);
    }
  }
}
