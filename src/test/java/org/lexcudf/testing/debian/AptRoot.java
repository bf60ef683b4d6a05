package org.lexcudf.testing.debian;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.testing.Ran;

/** A private apt root with one flat repository, for {@code apt-get -s}. */
public final class AptRoot {
  private final Path root;
  private final Map<String, String> environment = new HashMap<>();

  /**
   * Packages are written as in "a 1.0; Depends: b". One that starts with "*" is installed too, and
   * one with "!" only installed. "; Auto" marks it as automatic, and "; Held" as on hold.
   */
  public AptRoot(Path root, String... packages) throws IOException {
    this.root = root;
    Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x")); // for _apt
    for (String directory :
        List.of(
            "etc/apt/preferences.d",
            "etc/apt/apt.conf.d",
            "var/lib/apt/lists/partial",
            "var/cache/apt",
            "var/lib/dpkg",
            "repo",
            "solvers")) {
      Files.createDirectories(root.resolve(directory));
    }
    StringBuilder available = new StringBuilder();
    StringBuilder status = new StringBuilder();
    StringBuilder automatic = new StringBuilder();
    for (String pkg : packages) {
      String stanza = stanza(pkg);
      if (!pkg.startsWith("!")) {
        available.append(stanza).append("Filename: x.deb\nSize: 1\n\n");
      }
      if (pkg.startsWith("!") || pkg.startsWith("*")) {
        status
            .append(stanza)
            .append(
                "Status: " + (pkg.contains("; Held") ? "hold" : "install") + " ok installed\n\n");
        if (pkg.contains("; Auto")) {
          automatic
              .append(stanza.replace("Architecture: all", "Architecture: amd64"))
              .append("Auto-Installed: 1\n\n");
        }
      }
    }
    write("repo/Packages", available.toString());
    write("var/lib/dpkg/status", status.toString());
    write("var/lib/apt/extended_states", automatic.toString());
    write("etc/apt/sources.list", "deb [trusted=yes] file:" + root.resolve("repo") + " ./\n");
    write(
        "apt.conf",
        """
        Dir "%1$s";
        Dir::State::status "%1$s/var/lib/dpkg/status";
        Dir::Bin::Solvers "%1$s/solvers";
        APT::VersionedKernelPackages { "linux-.*"; };
        APT::Never-MarkAuto-Sections { "metapackages"; };
        APT::Architecture "amd64";
        APT::Architectures { "amd64"; "i386"; };
        """
            .formatted(root));
    environment.put("APT_CONFIG", root.resolve("apt.conf").toString());
    environment.put("LC_ALL", "C");
    update();
  }

  private static String stanza(String pkg) {
    String fields = pkg.replaceFirst("^[*!]", "").replaceAll("; (Auto|Held)\\b", "");
    return ControlFiles.stanzas(fields).stripTrailing() + "\nDescription: x\n";
  }

  /** What apt calls a package that is written in this notation, such as "a" or "a:i386". */
  public static String name(String pkg) {
    return pkg.replaceFirst("^[*!]?(\\S+) .*", "$1")
        + (pkg.contains("Architecture: i386") ? ":i386" : "");
  }

  /** Adds a suite, as a flat repository with the given fields in its Release file. */
  public void addSuite(String name, String release, String... packages) throws IOException {
    Path suite = Files.createDirectories(root.resolve(name));
    String list =
        Stream.of(packages)
            .map(pkg -> stanza(pkg) + "Filename: " + name + ".deb\nSize: 2\n\n")
            .collect(Collectors.joining());
    Files.writeString(suite.resolve("Packages"), list);
    Files.writeString(
        suite.resolve("Release"),
        "Suite: "
            + name
            + "\nDate: Sat, 01 Jan 2000 00:00:00 UTC\n"
            + release
            + "SHA256:\n "
            + Hashing.sha256().hashString(list, UTF_8)
            + " "
            + list.length()
            + " Packages\n");
    Files.writeString(
        root.resolve("etc/apt/sources.list"),
        "deb [trusted=yes] file:" + suite + " ./\n",
        StandardOpenOption.APPEND);
    update();
  }

  public Path write(String name, String text) throws IOException {
    return Files.writeString(root.resolve(name), text);
  }

  /**
   * The solver is a script, since JUnit warns of links that leave its directory. The script passes
   * on its own name, by which apt-cudf chooses a CUDF solver.
   */
  public void addSolver(String name, Path program) throws IOException {
    Path script = root.resolve("solvers").resolve(name);
    Files.writeString(script, "#!/bin/bash\nexec -a \"$0\" '" + program + "' \"$@\"\n");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  public void set(String variable, String value) {
    environment.put(variable, value);
  }

  public Ran simulate(String line) {
    return simulate("apt-get", line);
  }

  public Ran simulate(String program, String line) {
    return run(program, List.of(("-s " + line).split(" ", -1)));
  }

  /** The sorted actions of a plan that apt accepts, such as "+a=2 -b". */
  public String plan(String line) {
    Ran ran = simulate(line).succeeded();
    assertFalse(ran.err().contains("W:"), ran.err());
    return actions(ran);
  }

  public static String actions(Ran ran) {
    return ran.out()
        .lines()
        .filter(action -> action.matches("(Inst|Remv) .*"))
        .map(
            action ->
                action
                    .replaceFirst("Inst (\\S+) [^(]*\\((\\S+) .*", "+$1=$2")
                    .replaceFirst("Remv (\\S+).*", "-$1"))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private void update() {
    run("apt-get", List.of("update")).succeeded();
  }

  private Ran run(String program, List<String> arguments) {
    ProcessBuilder builder =
        Ran.builder(Stream.concat(Stream.of(program), arguments.stream()).toArray());
    builder.environment().putAll(environment);
    return Ran.of(builder, "");
  }
}
