package org.lexcudf.ecosystem.debian.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.PlanReport;
import org.lexcudf.ProblemReader;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.cli.Cli;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.ListsRoot;

/** A system's own lists: its settings, its sources, and the checks against its Release files. */
class SystemListsTest {
  private static final String BACKPORTS =
      "Suite: extra; NotAutomatic: yes; ButAutomaticUpgrades: yes";
  private static final String LIST = "a.example_debian_dists_one_main_binary-amd64_Packages";

  @TempDir Path directory;
  private ListsRoot root;

  @BeforeEach
  void makeRoot() {
    root = new ListsRoot(directory);
    root.addSuite(
        "a.example",
        "one",
        "arch=amd64,i386",
        "Suite: stable; Codename: one",
        "app 1; Depends: lib; Recommends: docs",
        "lib 1",
        "lib 2",
        "docs 1",
        "lib32 1; Architecture: i386");
    root.addSuite(
        "b.example", "extra", "arch=amd64", BACKPORTS, "app 2; Depends: lib (>= 3)", "lib 3");
  }

  private Ran run(String command, String words) {
    return Cli.run(
        "",
        Streams.concat(
                Stream.of(command, root.lists(), "--installed", root.status()),
                Splitter.on(' ').omitEmptyStrings().splitToStream(words))
            .toArray());
  }

  private String plan(String words) {
    return run("plan", words)
        .succeeded()
        .out()
        .lines()
        .filter(line -> line.matches("(install|upgrade|downgrade|remove) .*"))
        .map(line -> line.replaceFirst("(\\S+) +(\\S+) .*?(\\S+)$", "$1 $2=$3"))
        .collect(Collectors.joining(", "));
  }

  private void assertRefused(String cause, Ran ran) {
    assertTrue(ran.status() == 2 && ran.err().contains(cause), ran::toString);
  }

  @Test
  void optionsTakeThePlaceOfTheRootsSettings() {
    root.write("etc/apt/preferences", "Package: lib\nPin: version 1\nPin-Priority: 995\n");
    Path other = root.write("other", "Package: lib\nPin: release extra\nPin-Priority: 600\n");
    assertEquals("install lib=1", plan("--install lib"));
    assertEquals("install lib=2", plan("--install lib --preferences /dev/null"));
    assertEquals("install lib=3", plan("--install lib --preferences " + other));

    root.write("etc/apt/preferences", "");
    root.write("etc/apt/apt.conf", "APT::Default-Release \"extra\";");
    assertEquals("install lib=3", plan("--install lib"));
    assertEquals("install lib=2", plan("--install lib -t one"));
    assertEquals("install lib=2", plan("--install lib --target-release="));
    assertRefused("\"exra\", which no list is of\nThey are of extra, one.", run("plan", "-t exra"));
  }

  @Test
  void theLibraryTakesTheSameSettings() throws IOException {
    root.install("lib 1; Held", "spare 1; Auto");
    ProblemReader reader = ProblemReader.create().withInstalled(root.status());
    Wishes wishes = Wishes.none().install("app").upgradeAll().autoremove().withoutRecommends();

    PlanReport plan = Solver.create().plan(reader.read(root.lists()).ask(wishes));

    assertEquals(
        List.of("app", "spare"),
        plan.causes().stream().map(cause -> cause.action().name()).toList());
    assertEquals(
        List.of("hold"), plan.keptBack().stream().map(PlanReport.MissedUpgrade::cause).toList());
    assertEquals(
        "3",
        Solver.create()
            .plan(
                reader
                    .withTargetRelease("extra")
                    .read(root.lists())
                    .ask(Wishes.none().upgradeAll()))
            .keptBack()
            .get(0)
            .available());
  }

  @Test
  void recommendsAndGarbageFollowTheOptions() {
    root.install("old 1; Auto; Depends: older", "older 1; Auto");
    assertEquals("install app=1, install docs=1, install lib=2", plan("--install app"));
    assertEquals("install app=1, install lib=2", plan("--install app --no-install-recommends"));
    assertEquals("remove old=1, remove older=1", plan("--autoremove"));
    assertEquals("", plan("--autoremove --install old"));
    assertTrue(run("why", "older --autoremove").out().contains("nothing needs it any more"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          preferences  | Pin: version 1~Pin-Priority: 5              | preferences:1:1: a record of apt's preferences needs
          preferences  | Package: a~Pin: version 1                   | preferences:1:1: Pin-Priority should be
          preferences  | Package: a~Pin: version 1~Pin-Priority: 0   | preferences:3:15: Pin-Priority should be
          preferences  | Package: /(/~Pin: version 1~Pin-Priority: 1 | preferences:1:1: this record has a malformed pattern
          apt.conf     | ~A::B "secret"~C::D "x";                    | apt.conf:3: there is more than a name and a value
          apt.conf     | A::B "secret"                               | apt.conf:1: a ";" is missing
          apt.conf     | A::B "secret;                               | apt.conf:1: this quote is not closed
          apt.conf     | '#include "/etc/apt/apt.conf";'             | since includes go in a circle
          sources.list | ~dep http://me:secret@a.example one main    | sources.list:2: expected "deb ADDRESS
          """)
  void aFaultInTheSettingsHasItsPlaceAndShowsNoPassword(String file, String text, String cause) {
    root.write("etc/apt/" + file, text.replace('~', '\n'));
    Ran ran = run("plan", "--install app");
    assertRefused(cause, ran);
    assertFalse(ran.err().contains("secret"), ran::toString);
  }

  @Test
  void anArchitectureThatTheSystemLacksIsNotInstalled() {
    root.install("dpkg 1");
    Ran refusal = run("plan", "--install lib32:i386");
    assertTrue(
        refusal.status() == 1 && refusal.out().contains("lacks the architecture i386"),
        refusal::toString);

    root.write("var/lib/dpkg/arch", "amd64\ni386\n");
    assertEquals("install lib32:i386=1", plan("--install lib32"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sources.list|deb [ arch=amd64 ] https://me:pw@a.example/debian/ one main # extra",
        """
        sources.list.d/a.sources|Types: deb deb-src
        URIs: http://a.example/debian
        Suites:
        # two
         one
        Components: main

        Enabled: no
        Types: deb
        URIs: http://b.example/debian
        Suites: extra
        Components: main
        """
      })
  void aListThatNoSourceHasIsNotRead(String source) {
    root.write("etc/apt/sources.list", "");
    root.write("etc/apt/" + source.split("\\|", -1)[0], source.split("\\|", -1)[1]);
    assertEquals("install lib=2", plan("--install lib"));
    assertTrue(run("plan", "--install lib").err().contains("is not among apt's sources"));
    assertEquals(1, run("plan", "--install lib=3").status());
  }

  @Test
  void aListThatDiffersFromItsReleaseFileIsRefused() throws IOException {
    Path list = root.lists().resolve(LIST);
    String text = Files.readString(list);
    Files.writeString(list, text.replace("Depends: lib", "Depends: lob"));
    assertRefused("does not have the SHA-256 checksum", run("plan", ""));
    Files.writeString(list, text.substring(0, 30));
    assertRefused("has 30 bytes, and should have " + text.length(), run("plan", ""));

    Files.delete(list);
    assertRefused("its list main/binary-amd64/Packages, which is missing", run("plan", ""));
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(root.lists().resolve(LIST + ".gz")))) {
      packed.write(text.getBytes(UTF_8));
    }
    assertEquals("install lib=2", plan("--install lib"));
  }

  private void addPhasedUpdates(int percentage) {
    String phased = "; Source: base; Phased-Update-Percentage: " + percentage;
    root.addSuite(
        "a.example",
        "updates",
        "",
        "Suite: updates",
        "lib 2.1" + phased,
        "docs 2.1; Depends: lib (= 2.1)" + phased,
        "novel 1; Depends: lib (>= 2.1)");
  }

  @Test
  void aLockWaitsForAPhasedUpdateUnlessItIsNamed() {
    addPhasedUpdates(90);
    Path lock = directory.resolve("lock");
    Cli.run("", "lock", root.lists(), "--install=app", "-o", lock).succeeded();
    Ran all = Cli.run("", "lock", root.lists(), "--installed", lock, "--upgrade-all").succeeded();
    Ran named =
        Cli.run("", "lock", root.lists(), "--installed", lock, "--upgrade=docs").succeeded();

    assertFalse(all.out().contains("2.1"), all::toString);
    assertTrue(
        all.err().contains("lib 2 -> 2.1 is kept back: it is a phased update"), all::toString);
    assertEquals(2, named.out().split("\"version\": \"2\\.1\"", -1).length - 1, named::toString);
    Cli.run("", "check", root.lists(), lock).succeeded();
  }

  @Test
  void whatTheRequestNeedsOfAPhasedSourceDoesNotWait() {
    addPhasedUpdates(0);
    root.write("etc/apt/apt.conf", "APT::Get::Never-Include-Phased-Updates 1;");
    root.install("lib 2", "docs 1; Depends: lib (= 2)");

    assertEquals("upgrade docs=2.1, upgrade lib=2.1", plan("--upgrade-all --upgrade lib"));
    assertEquals(
        "install novel=1, upgrade docs=2.1, upgrade lib=2.1",
        plan("--upgrade-all --install novel"));
    Ran lock = Cli.run("", "lock", root.lists(), "--install=novel");
    assertTrue(
        lock.status() == 1 && lock.err().contains("phasing has not yet brought lib 2.1"),
        lock::toString);
  }

  @Test
  void settingsAreReadWithAptsQuirks() {
    root.write(
        "etc/apt/preferences",
        "Package: lib\nPin: version 1\nPin-Priority: 995\n \nPackage: docs\n");
    assertEquals("install lib=2", plan("--install lib"));
    assertTrue(run("plan", "").err().contains("preferences:4: this line has blanks"));

    root.install("docs 1; Auto");
    root.write(
        "etc/apt/apt.conf",
        "Binary::apt-get::APT::Get::AutomaticRemove \"true\"; APT::Architecture amd64;");
    assertEquals("install lib=2, remove docs=1", plan("--install lib"));

    root.write("var/lib/apt/lists/c.example_amd64_Packages", ControlFiles.stanzas("driver 1"));
    root.write(
        "etc/apt/sources.list.d/c.list",
        "deb http://c.example/$(ARCH) /\ndeb http://d.example two main\n");
    Ran ran = run("plan", "--install driver").succeeded();
    assertTrue(ran.err().contains("nothing from its source d.example/dists/two/"), ran::toString);
  }

  @Test
  void aFixIsOfferedOnlyIfItWorksAsItIsTyped() {
    root.addSuite(
        "a.example",
        "more",
        "",
        "Suite: more",
        "rival 1; Conflicts: lib (<< 3)",
        "tool 2; Depends: lib (>= 3)");
    root.install("lib 2; Held");
    Ran refusal = run("plan", "--install rival");
    assertTrue(
        refusal.out().contains("apt-mark unhold lib")
            && !refusal.out().contains("hold: apt-mark unhold lib\n"),
        refusal::toString);

    root.install("lib 2", "tool 1");
    Ran why = run("why", "tool --upgrade-all");
    assertTrue(
        why.out()
            .contains("--install lib/extra\n     Result: upgrade lib 2 -> 3; upgrade tool 1 -> 2."),
        why::toString);
    assertEquals("upgrade lib=3, upgrade tool=2", plan("--upgrade-all --install lib/extra"));
  }

  @Test
  void aLockRemembersThatItWantsNoRecommends() {
    Path lock = directory.resolve("lock");
    Cli.run("", "lock", root.lists(), "--install=app", "--no-install-recommends", "-o", lock)
        .succeeded();
    String again =
        Cli.run("", "lock", root.lists(), "--installed", lock, "--upgrade-all").succeeded().out();
    assertTrue(again.contains("\"noRecommends\": true") && !again.contains("docs"), again);
  }

  @Test
  void anImagesStatusDirectoryIsWhatIsInstalled() {
    root.write("image/status.d/lib", ControlFiles.stanzas("lib 1"));
    root.write("image/status.d/lib.md5sums", "0123  usr/lib/lib.so\n");
    for (String path : List.of("image", "image/status.d")) {
      Ran ran =
          Cli.run(
              "", "plan", root.lists(), "--installed", directory.resolve(path), "--upgrade-all");
      assertTrue(ran.succeeded().out().matches("(?s)upgrade +lib +1 +-> 2\n.*"), ran::toString);
    }
    assertEquals(2, Cli.run("", "plan", root.lists(), "--installed", root.lists()).status());
  }

  @Test
  void anEntryOfAListMayHaveAName() {
    root.install("keep 1; Auto", "junk 1; Auto");
    root.write("etc/apt/apt.conf", "APT::NeverAutoRemove { mine \"^junk\"; Mine \"^keep\"; };");
    assertEquals("remove junk=1", plan("--autoremove"));
    root.write("etc/apt/apt.conf", "APT::NeverAutoRemove::mine::deeper \"^keep\";");
    assertEquals("", plan("--autoremove"), "apt takes the scope for an empty pattern");
  }

  @Test
  void anAutoremovalIsRefusedIfTheGarbageIsInDoubt() throws IOException {
    root.install("junk 1; Auto");
    Path copy = Files.copy(root.status(), directory.resolve("copy"));
    assertRefused(
        "no package is known to be automatic",
        Cli.run("", "plan", root.lists(), "--installed", copy, "--autoremove"));
    root.write("etc/apt/apt.conf", "APT::NeverAutoRemove { \"^foo.**\"; };");
    assertRefused("no garbage can be removed", run("plan", "--autoremove"));
    assertEquals("install lib=2", plan("--install lib"));
    Files.delete(directory.resolve("var/lib/apt/extended_states"));
    assertEquals("", plan("--autoremove"));
  }

  @Test
  void aScenarioNeedsTheStatusFileForAnAutoremoval() {
    root.install("init 1; Auto; Protected: yes", "junk 1; Auto");
    String installed =
        "; Installed: yes; APT-Automatic: yes; APT-Pin: 100; APT-Candidate: yes; APT-ID: ";
    String scenario =
        "Request: EDSP 0.5\nArchitecture: amd64\n\n"
            + ControlFiles.stanzas("init 1" + installed + 1)
            + ControlFiles.stanzas("junk 1" + installed + 2);
    assertRefused(
        "does not say whether init is Protected", Cli.run(scenario, "plan", "-", "--autoremove"));
    String out =
        Cli.run(scenario, "plan", "-", "--autoremove", "--installed", root.status())
            .succeeded()
            .out();
    assertTrue(out.contains("junk") && !out.contains("init"), out);
  }

  @Test
  void listsWhoseSourcesHaveAllGoneAreNotUsed() {
    root.write("etc/apt/sources.list", "# deb http://a.example/debian one main\n");
    assertRefused("none of these lists is one of apt's sources", run("plan", "--install lib"));
  }

  @Test
  void aListThatIsNamedAloneHasItsReleaseFileAndTheSystemsSettings() {
    root.install("lib 1");
    Path extra = root.lists().resolve("b.example_debian_dists_extra_main_binary-amd64_Packages");
    Object[] words = {
      "plan",
      root.lists().resolve(LIST),
      "--repo",
      extra,
      "--installed",
      root.status(),
      "--upgrade-all"
    };
    assertTrue(Cli.run("", words).out().matches("(?s)upgrade +lib +1 +-> 2\n.*"));
    Path pins =
        root.write("etc/apt/preferences", "Package: lib\nPin: version 1\nPin-Priority: 995\n");
    assertTrue(Cli.run("", words).out().startsWith("Nothing to change."));
    assertRefused(
        "cannot write", Cli.run("", "plan", extra, "-o", pins.resolveSibling("sources.list")));
    ControlFiles.write(extra, ControlFiles.stanzas("lib 4"));
    assertRefused("and should have", Cli.run("", words));
  }
}
