package org.lexcudf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Runs each command once on a small problem, so that {@code libexec/archive} learns which classes
 * real runs load.
 */
public final class ClassArchiveTraining {
  private static final String UNIVERSE =
      """
      preamble:\s
      property: size: nat = [0], source: string = [""], recommends: vpkgformula = [true!], \
      pinned: bool = [false], replaces: vpkglist = []

      package: a
      version: 1
      depends: b >= 2 | c, d
      recommends: c
      size: 3

      package: b
      version: 1
      conflicts: b
      installed: true

      package: b
      version: 2
      conflicts: b
      provides: d = 1

      package: c
      version: 1
      conflicts: a,
       b

      request: rehearsal
      """;

  /** It has equally good versions and providers, and packages that can come or go. */
  private static final String TIED =
      """
      package: a
      version: 1
      depends: b, c | d

      package: b
      version: 1

      package: b
      version: 2

      package: b
      version: 3

      package: c
      version: 1
      depends: e

      package: d
      version: 1
      depends: e
      conflicts: c

      package: e
      version: 1

      package: f
      version: 1
      installed: true

      request: rehearsal
      install: a
      """;

  private static final String SCENARIO =
      """
      Request: EDSP 0.5
      Architecture: amd64
      Install: a:amd64
      Upgrade-All: yes

      Package: a
      Architecture: all
      Version: 1
      APT-ID: 1
      APT-Candidate: yes
      Depends: b (>= 1) | c, c, mail | b (<< 1)
      Recommends: c

      Package: b
      Architecture: amd64
      Version: 1
      APT-ID: 2
      Installed: yes
      APT-Automatic: yes
      Recommends: mail

      Package: b
      Architecture: amd64
      Version: 2
      APT-ID: 3
      APT-Candidate: yes
      Provides: c, b
      Recommends: mail
      Breaks: d

      Package: post
      Architecture: amd64
      Version: 1
      APT-ID: 4
      APT-Candidate: yes
      Provides: mail

      Package: send
      Architecture: amd64
      Version: 1
      APT-ID: 5
      APT-Candidate: yes
      Provides: mail

      Package: linux-image-6.1.0-1-amd64
      Architecture: amd64
      Version: 1
      APT-ID: 6
      Installed: yes
      APT-Automatic: yes
      """;

  /** It has a package for each usual way to be broken. */
  private static final String BROKEN =
      """

      Package: base
      Architecture: amd64
      Version: 1
      Essential: yes

      Package: late
      Architecture: all
      Version: 1
      Depends: b (>= 3)

      Package: later
      Architecture: all
      Version: 1
      Depends: late

      Package: d
      Architecture: all
      Version: 1
      Depends: b (>= 2)
      """;

  private static final String SOURCE =
      "Package: a\nVersion: 1\nArchitecture: any\nBuild-Depends: b (>= 1) [linux-any] <!nocheck>\n";
  private static final String SITE =
      """
      <repository><units><unit id='a' version='1'>
      <provides><provided namespace='n' name='a' version='1'/>
      <provided namespace='org.eclipse.equinox.p2.iu' name='a' version='1'/></provides>
      <requires><required namespace='n' name='a' range='[1,2)' optional='true'/></requires>
      <update id='a' range='0'/><filter>(!(a=b))</filter></unit></units></repository>
      """;
  private static final String CRITERIA =
      "trendy,-count(changed),-sum(solution,size),+count(up),-count[size:,true]";

  private ClassArchiveTraining() {}

  /** Takes a directory for its files. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path directory = Path.of(arguments[0]);
    loadOwnClasses();
    new Watchdog(new Session(Terminal.standard(), Arguments.parse(new String[0])))
        .watch(new JavaSignals(), Duration.ZERO);
    String padding = "# makes the input long enough for a second thread\n\n".repeat(4000);
    String in =
        Files.writeString(directory.resolve("in"), UNIVERSE + "install: a\nupgrade: b\n" + padding)
            .toString();
    String impossible =
        Files.writeString(directory.resolve("impossible"), UNIVERSE + "install: a, c\n").toString();
    String out = directory.resolve("out").toString();
    run(in, out, CRITERIA);
    run(in, out, "--verbose", "--timeout", "60.", CRITERIA);
    run(impossible);
    run("check", in, out);
    for (String problem : List.of(in, impossible)) {
      run("plan", problem);
      run("plan", problem, "--json");
      run("why", problem, "b");
      run("why-not", problem, "c");
    }
    String tied = Files.writeString(directory.resolve("tied"), TIED).toString();
    run("ties", tied, "none");
    run("ties", tied, "-count(new)", "--json");
    run("installable", in);
    Terminal standard = Terminal.standard();
    Main.run(
        new String[] {Command.EDSP.word},
        new Terminal(
            new ByteArrayInputStream(SCENARIO.getBytes(UTF_8)), standard.out(), standard.err()));
    String list =
        Files.writeString(
                directory.resolve("Packages"),
                SCENARIO.substring(SCENARIO.indexOf("Package:")).replace(", c", ", gone") + BROKEN)
            .toString();
    run("installable", list);
    run(
        "buildable",
        Files.writeString(directory.resolve("Sources"), SOURCE).toString(),
        "--repo",
        list);
    Path lists = Files.createDirectory(directory.resolve("lists"));
    Files.copy(Path.of(list), lists.resolve("Packages"));
    Files.writeString(lists.resolve("Release"), "Suite: rehearsal\n");
    run("lock", lists.toString(), "--install", "post/rehearsal", "-o", out);
    run("lock", lists.toString(), "--installed", out);
    run("plan", list, "--install", "b", "--prefer", "a else b");
    run(
        "pb",
        Files.writeString(directory.resolve("opb"), "min: 2 x1 3 x2 4 x3;\n2 x1 1 x2 1 x3 >= 2;\n")
            .toString());
    run("pb", Files.writeString(directory.resolve("wcnf"), "h 1 2 0\n1 -1 0\n2 -2 0\n").toString());
    Path repository = Files.createDirectory(directory.resolve("site"));
    try (OutputStream site =
        new XZOutputStream(
            Files.newOutputStream(repository.resolve("content.xml.xz")), new LZMA2Options(0))) {
      site.write(SITE.getBytes(UTF_8));
    }
    run("plan", repository.toString(), "--install", "a", "--json");
    run(in, "-", "tchebycheff[-new,+count(up)]", "--strategy=portfolio");
  }

  /** One class missing from the archive would make a run open the jar, which is the costly part. */
  private static void loadOwnClasses() throws IOException, ClassNotFoundException {
    try (ZipFile jar =
        new ZipFile(System.getProperty("java.class.path").split(File.pathSeparator, 2)[0])) {
      for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
        if (entry.startsWith("org/") && entry.endsWith(".class")) {
          Class.forName(
              entry.replace(".class", "").replace('/', '.'),
              false,
              ClassArchiveTraining.class.getClassLoader());
        }
      }
    }
  }

  private static void run(String... arguments) {
    if (Main.run(arguments, Terminal.standard()) > Exit.NO) {
      throw new IllegalStateException("this rehearsal fails: " + List.of(arguments));
    }
  }
}
