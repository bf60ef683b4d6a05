package org.lexcudf.testing.debian;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.testing.Ran;

/**
 * A system's root whose lists lie where "apt-get update" would have put them. Nothing is fetched.
 */
public final class ListsRoot {
  public final Path root;
  private final StringBuilder sources = new StringBuilder();

  private List<String> installed = List.of();

  public ListsRoot(Path root) {
    this.root = root;
    write("etc/apt/apt.conf.d/00empty", "");
    write("etc/apt/preferences.d/empty", "");
    write("var/lib/apt/lists/partial/.keep", "");
    install();
  }

  public Path lists() {
    return root.resolve("var/lib/apt/lists");
  }

  public Path status() {
    return root.resolve("var/lib/dpkg/status");
  }

  public Path write(String name, String text) {
    return ControlFiles.write(root.resolve(name), text);
  }

  /**
   * Packages are written as for {@link ControlFiles#stanzas}, perhaps with "; Auto" and "; Held".
   */
  public void install(String... packages) {
    installed = List.of(packages);
    StringBuilder status = new StringBuilder();
    StringBuilder marks = new StringBuilder();
    for (String pkg : packages) {
      String fields = pkg.replaceAll("; (Auto|Held)\\b", "");
      String wish = pkg.contains("; Held") ? "hold" : "install";
      status.append(
          ControlFiles.stanzas(fields + "; Description: x; Status: " + wish + " ok installed"));
      if (pkg.contains("; Auto")) {
        marks.append(
            ControlFiles.stanzas(
                fields.replace("Architecture: all", "Architecture: amd64")
                    + "; Auto-Installed: 1"));
      }
    }
    write("var/lib/dpkg/status", status.toString());
    write("var/lib/apt/extended_states", marks.toString());
  }

  public boolean hasInstalled(String name) {
    return installed.stream().anyMatch(pkg -> pkg.startsWith(name + " "));
  }

  /**
   * Adds a source with its Release file, and lists of the component "main" for amd64 and i386.
   *
   * @param options those of its line in sources.list, or empty
   * @param release its fields, with "; " between them
   */
  public void addSuite(
      String host, String suite, String options, String release, String... packages) {
    String prefix = "var/lib/apt/lists/" + host + "_debian_dists_" + suite + "_";
    StringBuilder sums = new StringBuilder("SHA256:\n");
    for (String architecture : List.of("amd64", "i386")) {
      String other = architecture.equals("amd64") ? "Architecture: i386" : "Architecture: amd64";
      String list =
          Stream.of(packages)
              .map(pkg -> ControlFiles.stanzas(pkg + "; Description: x; Filename: x.deb; Size: 1"))
              .filter(stanza -> !stanza.contains(other))
              .collect(Collectors.joining());
      if (!list.isEmpty()) {
        write(prefix + "main_binary-" + architecture + "_Packages", list);
      }
      sums.append(
          " %s %d main/binary-%s/Packages\n"
              .formatted(Hashing.sha256().hashString(list, UTF_8), list.length(), architecture));
    }
    write(prefix + "Release", release.replace("; ", "\n") + "\n" + sums);
    sources.append(
        "deb [trusted=yes %s] http://%s/debian %s main\n".formatted(options, host, suite));
    write("etc/apt/sources.list", sources.toString());
  }

  /** Runs one of apt's programs on this root. */
  public Ran apt(Object... command) {
    ProcessBuilder builder = Ran.builder(command);
    String settings =
        """
        Dir "%1$s";
        Dir::State::status "%1$s/var/lib/dpkg/status";
        Dir::Cache::pkgcache "";
        Dir::Cache::srcpkgcache "";
        APT::Architecture "amd64";
        APT::Solver::RunAsUser "root";
        """;
    builder
        .environment()
        .put("APT_CONFIG", write("private.conf", settings.formatted(root)).toString());
    builder.environment().put("LC_ALL", "C");
    return Ran.of(builder, "");
  }
}
