package org.lexcudf.ecosystem.debian.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.ListsRoot;

/** Stanzas that no Debian tool would write, and that apt reads all the same. */
class OdditiesTest {
  @TempDir Path directory;

  /** Each is the rest of the stanza of "a", with "~" between its lines. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Installed-Size: 65M~Depends: b",
        "Installed-Size:~Size: 1.5",
        "Depends: gone~Depends: b",
        "Depends : b",
        "Multi-Arch:~Essential:~Protected: maybe",
        "Multi-Arch: Foreign indeed",
        "Depends: b (1.0)",
        "Depends: b (== 1.0)",
        "Depends: b (>= 0 beta),",
        "Depends: b=1.0",
        "Depends: B",
        "Recommends: b\u00e4, b",
        "Description: first~ ~ third~Depends: b",
        "Version: 2 beta",
        "Package: a~Architecture: amd64 i386"
      })
  void aPlanIsAptsPlan(String fields) {
    Ran.require("apt-get");
    ListsRoot root = new ListsRoot(directory);
    root.write("etc/apt/sources.list", "deb [trusted=yes] http://a.example/ ./\n");
    root.write(
        "var/lib/apt/lists/a.example_._Packages",
        ControlFiles.stanzas("B 1.0; Filename: b; Size: 1", "c 1; Filename: c; Size: 1")
            + "Package: a\nVersion: 1\nArchitecture: amd64\nFilename: a\nSize: 1\n"
            + fields.replace('~', '\n')
            + "\n\nPackage: no-version\nArchitecture: amd64\n\nPackage: no-architecture\nVersion: 1\n");
    root.install("dpkg 1");
    for (String name : List.of("a", "c")) {
      Ran apt = root.apt("apt-get", "-s", "install", name);
      Ran ours = Cli.run("", "plan", root.lists(), "--installed", root.status(), "--install", name);
      assertEquals(apt.status() == 0, ours.status() == 0, apt + "\n" + ours);
      assertEquals(installed(apt, "Inst"), installed(ours, "install"), ours::toString);
    }
  }

  private static List<String> installed(Ran plan, String verb) {
    return plan.out()
        .lines()
        .filter(line -> line.startsWith(verb + " "))
        .map(line -> line.split(" +", -1)[1])
        .sorted()
        .toList();
  }

  @Test
  void anInstalledPackageWithoutAnArchitectureIsNativeAsForDpkg() {
    Path list =
        ControlFiles.write(
            directory.resolve("Packages"), ControlFiles.stanzas("a 1; Depends: old"));
    Path status =
        ControlFiles.write(
            directory.resolve("status"),
            "Package: Old\nStatus: install ok installed\nVersion: 1\n");
    assertEquals(
        List.of("a"),
        installed(
            Cli.run("", "plan", list, "--installed", status, "--install=a").succeeded(),
            "install"));
  }

  @Test
  void twoStanzasThatRunTogetherAreRefused() {
    Ran ran = Cli.run(ControlFiles.stanzas("a 1", "b 1").replace("\n\n", "\n"), "installable", "-");
    assertTrue(ran.status() == 2 && ran.err().contains("is a blank line missing?"), ran::toString);
  }
}
