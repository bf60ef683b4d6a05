package org.lexcudf.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.addSuite;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.LockedFile;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.ListsRoot;

/** Where a lock says to get each package, and in which order to install them. */
class LockedFilesTest extends LockFixture {
  @Test
  void aPackageHasItsSourceAddressAndStrongestChecksums() {
    Path lists = directory.resolve("lists");
    String lib =
        "lib 1+b1; Source: big (1); Size: 7; SHA256: ab; SHA512: cd; MD5sum: ef; Filename: ";
    addSuite(
        lists,
        "stable",
        "Codename: one",
        "app 1; Depends: lib; MD5sum: 12",
        lib + "pool/lib_1+b1.deb");
    addSuite(lists, "two", "", lib + "pool/updates/lib.deb");
    locked(lists, "--install=app");
    assertEquals(
        new Download(
            "one",
            "big",
            "1",
            new LockedFile(
                Map.of(),
                "http://example.org/debian/pool/lib_1%2Bb1.deb",
                "pool/lib_1+b1.deb",
                OptionalLong.of(7),
                Map.of("sha256", "ab", "sha512", "cd")),
            List.of()),
        stored("lib").download());
    assertEquals(Map.of("md5", "12"), stored("app").download().file().checksums());
  }

  @Test
  void aLocalFileHasAnAddressOnlyIfItIsThere() {
    Path deb = ControlFiles.write(directory.resolve("a b.deb"), "");
    locked(
        list("app 1; Filename: ./a b.deb; Depends: lib", "lib 1; Filename: lib.deb"),
        "--install=app");
    assertEquals(deb, Path.of(URI.create(stored("app").download().file().url())));
    assertEquals("", stored("lib").download().file().url());
  }

  private ListsRoot root(String address) {
    ListsRoot root = new ListsRoot(directory.resolve("root"));
    root.write("etc/apt/sources.list", "deb " + address + " one main\n");
    return root;
  }

  @Test
  void anAddressHasNoPasswordAndStaysUntilAnUpgradeNamesIt() {
    ListsRoot root = root("https://me:secret@example.org/debian/");
    addSuite(root.lists(), "one", "", "app 1; Filename: app.deb; SHA256: ab");
    locked(root.lists(), "--install=app");
    assertEquals("https://example.org/debian/app.deb", stored("app").download().file().url());
    root("http://example.org/debian");
    assertEquals(0, lock(root.lists(), "--check").status());
    assertTrue(lock(root.lists(), "--upgrade=app").err().contains("update     where to get app"));
    assertEquals("http://example.org/debian/app.deb", stored("app").download().file().url());
  }

  @Test
  void aFileOfMirrorsGivesItsFirst() {
    ListsRoot root = root("mirror+file:///etc/apt/mirrors/debian.list");
    root.write(
        "etc/apt/mirrors/debian.list",
        "# The nearest.\nhttps://near.example/debian\tpriority:1\nhttps://far.example/debian\n");
    root.write(
        "var/lib/apt/lists/_etc_apt_mirrors_debian.list_dists_one_main_binary-amd64_Packages",
        stanzas("app 1; Filename: app.deb"));
    locked(root.lists(), "--install=app");
    assertEquals("https://near.example/debian/app.deb", stored("app").download().file().url());
  }

  /** Two suites have different files of one version, under each order, pin and likeness of size. */
  @Test
  void ofTwoFilesItIsTheOneThatAptFetches() {
    Ran.require("apt-get");
    for (int variant = 0; variant < 8; variant++) {
      ListsRoot root = new ListsRoot(directory.resolve("root" + variant));
      root.write("var/cache/apt/archives/partial/.keep", "");
      List<String> suites = (variant & 1) == 0 ? List.of("a", "b") : List.of("b", "a");
      for (String suite : suites) {
        boolean isSecond = suite.equals("b");
        addSuite(
            root.lists(),
            suite,
            isSecond && (variant & 2) == 0 ? "NotAutomatic: yes" : "",
            "app 1; Description: x; Filename: %s+.deb; Size: %d; SHA256: %s"
                .formatted(suite, isSecond && (variant & 4) == 0 ? 2 : 1, suite.repeat(64)));
      }
      root.write(
          "etc/apt/sources.list",
          suites.stream()
              .map(suite -> "deb [trusted=yes] http://example.org/debian " + suite + " main\n")
              .collect(Collectors.joining()));
      String fetched =
          root.apt("apt-get", "-qq", "--print-uris", "install", "app")
              .succeeded()
              .out()
              .split("'", -1)[1];
      locked(root.lists(), "--fresh --install=app");
      assertEquals(
          URI.create(fetched),
          URI.create(stored("app").download().file().url()),
          "variant " + variant);
      run("", "check", root.lists(), file()).succeeded();
      for (String suite : suites) {
        locked(root.lists(), "--fresh --install=app/" + suite);
        assertEquals(suite + "+.deb", stored("app").download().file().filename());
        assertEquals(0, lock(root.lists(), "--check").status());
      }
    }
  }

  @Test
  void aSourceHasItsFiles() {
    Path lists = directory.resolve("lists");
    addSuite(lists, "one", "", "build-essential 1");
    String source =
        "app 1; Architecture: any; Directory: pool/a; Files:;  12 5 a.dsc;  34 6 a.tar; Checksums-Sha256:;  %s 5 a.dsc;  cd 6 a.tar";
    Path sources =
        ControlFiles.write(
            lists.resolve("example.org_debian_dists_one_main_source_Sources"),
            stanzas(source.formatted("ab")));
    locked(lists, "--install=src:app");
    assertEquals(
        List.of(
            new LockedFile(
                Map.of(),
                "http://example.org/debian/pool/a/a.dsc",
                "pool/a/a.dsc",
                OptionalLong.of(5),
                Map.of("sha256", "ab")),
            new LockedFile(
                Map.of(),
                "http://example.org/debian/pool/a/a.tar",
                "pool/a/a.tar",
                OptionalLong.of(6),
                Map.of("sha256", "cd"))),
        stored("src:app").download().parts());
    ControlFiles.write(sources, stanzas(source.formatted("ff")));
    assertRefused(lists, "", "another checksum", "src:app 1");
  }

  /** The real dpkg installs random archives step by step, and fails where the lock has no order. */
  @Test
  void dpkgTakesTheOrder() {
    Ran.require("dpkg", "dpkg-deb");
    Multiset<Boolean> ordered = HashMultiset.create();
    for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
      Random random = Scenarios.seeded(seed);
      List<String> names = List.of("aa", "bb", "cc", "dd", "ee");
      Supplier<String> clause =
          () ->
              Scenarios.pick(random, names)
                  + (random.nextBoolean() ? "" : " | " + Scenarios.pick(random, names));
      List<String> packages =
          names.stream()
              .map(
                  name ->
                      name
                          + " 1; Architecture: all; Maintainer: x; Description: x"
                          + (random.nextInt(3) == 0
                              ? "; Pre-Depends: " + clause.get()
                              : random.nextInt(4) == 0 ? "" : "; Depends: " + clause.get()))
              .toList();
      Ran ran =
          lock(
                  list(packages.toArray(String[]::new)),
                  "--fresh --install=" + String.join(" --install=", names))
              .succeeded();
      Path work = directory.resolve("seed" + seed);
      for (String pkg : packages) {
        Path tree = work.resolve(pkg.substring(0, 2));
        ControlFiles.write(tree.resolve("DEBIAN/control"), stanzas(pkg));
        Ran.of("dpkg-deb", "-Znone", "--root-owner-group", "-b", tree).succeeded();
      }
      List<List<String>> order = stored().order();
      ordered.add(!order.isEmpty());
      assertEquals(
          order.isEmpty(),
          ran.err().contains("dpkg cannot meet the Pre-Depends in the cycle of"),
          ran::toString);
      order.forEach(step -> dpkg(work, step).succeeded());
      // Offering all packages again and again finds an order if there is one.
      for (int round = 0; round < names.size() && order.isEmpty(); round++) {
        assertNotEquals(0, dpkg(work, names).status(), packages::toString);
      }
      assertTrue(
          order.isEmpty() || order.stream().flatMap(List::stream).sorted().toList().equals(names));
    }
    assertTrue(ordered.count(true) > 2 && ordered.count(false) > 0, ordered::toString);
  }

  private static Ran dpkg(Path work, List<String> names) {
    Path root = work.resolve("root");
    ControlFiles.write(root.resolve("var/lib/dpkg/arch"), "");
    List<Object> line =
        Lists.newArrayList(
            "dpkg",
            "--root=" + root,
            "--log=/dev/null",
            "--force-not-root,bad-path,unsafe-io",
            "-i");
    names.forEach(name -> line.add(work.resolve(name + ".deb")));
    return Ran.of(line.toArray());
  }
}
