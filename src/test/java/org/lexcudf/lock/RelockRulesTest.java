package org.lexcudf.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.addSuite;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.CudfProblem;
import org.lexcudf.Explanation;
import org.lexcudf.InvalidInputException;
import org.lexcudf.LockReport;
import org.lexcudf.ProblemReader;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.ListsRoot;

/** What a lock records, what it refuses, and what accepts that. */
class RelockRulesTest extends LockFixture {
  private static final String INSTALLED = "; Status: install ok installed";

  private Path status(String... packages) {
    return ControlFiles.write(directory.resolve("status"), stanzas(packages));
  }

  @Test
  void anEntryWithABoundTakesThePlaceOfItsNameAndABareOneDoesNot() {
    Path list = list("app 1", "app 2", "app 3", "tool 1");
    assertEquals("app=1 tool=1", locked(list, "--install=app=1 --install=tool"));
    assertEquals("app=1 tool=1", locked(list, "--install=app"));
    assertRefused(
        list,
        "--upgrade=app",
        "app would stay at 1",
        "'app = 1'",
        "--install 'app = 3'",
        "--drop 'app = 1' --install app");
    assertEquals("app=1 tool=1", locked(list, "--upgrade-all"));
    assertEquals("app=2 tool=1", locked(list, "--install=app=2"));
    assertEquals(List.of("app = 2", "tool"), stored().request().get(RequestText.Part.INSTALL));
    assertEquals("app=3 tool=1", locked(list, "--upgrade=app --drop=app=2 --install=app"));
    assertEquals("app=1 tool=1", locked(list, "--install=app=1"));
    assertRefused(list, "--drop=tol", "no entry \"tol\"", "Did you mean \"tool\"?");
  }

  @Test
  void aBanOutlivesItsNameAndGivesWayToAnEntry() {
    Path list = list("app 1; Recommends: doc", "doc 1", "tool 1");
    assertEquals("app=1", locked(list, "--install=app --remove=doc"));
    assertEquals(
        "app=1 tool=1",
        locked(list("app 1; Recommends: doc", "tool 1"), "--install=tool --remove=doc"));
    list("app 1; Recommends: doc", "app 2; Recommends: doc", "doc 1", "tool 1");
    assertEquals("app=2 tool=1", locked(list, "--upgrade-all"));
    assertEquals("app=2 doc=1 tool=1", locked(list, "--install=doc"));
    assertEquals(List.of(), stored().request().get(RequestText.Part.REMOVE));
  }

  @Test
  void anUpgradeThatCannotBeHadFails() {
    locked(list("app 1", "lib 1"), "--install=app");
    assertRefused(
        list("app 1", "app 2; Depends: gone"),
        "--upgrade=app",
        "app would stay at 1, since 2 cannot be had");
    assertTrue(
        ask("app --upgrade=app", "why", directory.resolve("Packages"), "--installed", file())
            .out()
            .contains("gone"));
  }

  @Test
  void whatMeetsAVirtualEntryOrAPreferenceIsNotDisplaced() {
    Path list = list("gawk 1; Provides: awk", "mawk 1; Provides: awk", "a 1", "b 1", "x 1", "y 1");
    run(
            "",
            "lock",
            list,
            "-o",
            file(),
            "--install=awk",
            "--remove=gawk",
            "--remove=a",
            "--prefer=a or b",
            "--prefer=x implies y")
        .succeeded();
    assertEquals("b=1 mawk=1", locked(list, "--drop=gawk --drop=a"));
    String before = text();
    assertEquals(
        "a=1 b=1 gawk=1 mawk=1 x=1 y=1", locked(list, "--install=gawk --install=a --install=x"));
    locked(list, "--drop=gawk --drop=a --drop=x");
    assertEquals(before, text());
  }

  @Test
  void whatTheCriteriaWantedForItselfIsKept() {
    Path list = list("app 1", "font 1; Section: fonts");
    assertEquals("app=1 font=1", locked(list, "--install=app +count(solution,section:=/fonts/)"));
    assertTrue(stored("font").is(LockedPackage.Mark.KEPT));
    assertEquals(
        "app=1 font=1",
        locked(list("app 1", "font 1; Section: fonts", "more 1; Section: fonts"), ""));
    assertEquals("app=1", locked(list, "--drop=font"));
  }

  @Test
  void anUpgradeBringsAlongWhatItRecommendsAndWhatThatNeeds() {
    String[] old = {
      "app 1; Recommends: data (= 1)",
      "data 1; Depends: lib (= 1)",
      "lib 1",
      "other 1; Recommends: data"
    };
    locked(list(old), "--install=app --install=other");
    Path later =
        list(
            ObjectArrays.concat(
                old,
                new String[] {
                  "app 2; Recommends: data (= 2)", "data 2; Depends: lib (= 2)", "lib 2", "other 2"
                },
                String.class));
    assertEquals("app=2 data=2 lib=2 other=1", locked(later, "--upgrade=app"));
  }

  @Test
  void aMissingListCostsNothing() {
    Path lists = directory.resolve("lists");
    addSuite(lists, "one", "", "app 1; Depends: ssl; Recommends: doc", "ssl 1");
    addSuite(lists, "one-security", "", "ssl 2", "doc 1", "tool 1");
    addSuite(lists, "one-backports", "NotAutomatic: yes; ButAutomaticUpgrades: yes", "ssl 9");
    assertEquals("app=1 doc=1 ssl=2 tool=1", locked(lists, "--install=app --install=tool"));
    addSuite(lists, "one-security", "");
    assertRefused(
        lists, "", "the lock asks for \"tool\", but no list has it any more", "--drop tool");
    assertRefused(
        lists,
        "--drop=tool",
        "\n  doc 1\n",
        "--drop doc",
        "\n  ssl 2 -> 1\n",
        "made with one-security",
        "--allow-downgrades");
    assertEquals("app=1 ssl=1", locked(lists, "--drop=tool --drop=doc --allow-downgrades"));
  }

  @Test
  void listsOfAnotherArchitectureAreRefused() {
    locked(list("app 1"), "--install=app");
    Path other = list("app 1; Architecture: arm64");
    assertRefused(other, "", "only for arm64", "--fresh");
    assertEquals("app=1", locked(other, "--fresh --install=app"));
    assertEquals("arm64", stored().architecture());
  }

  @Test
  void aSystemsOwnPackagesAndHoldsStay() {
    Path list =
        list(
            "lib 1",
            "lib 2",
            "tool 1; Depends: virtual",
            "rival 1; Conflicts: own",
            "shell 2",
            "barred 1",
            "fan 1; Recommends: barred");
    Path status =
        status(
            "lib 1; Status: hold ok installed",
            "own 3; Depends: lib; Provides: virtual" + INSTALLED,
            "shell 1" + INSTALLED,
            "barred 1; Status: hold ok not-installed");
    assertEquals("lib=1 own=3 shell=1", locked(list, "--installed=" + status));
    assertEquals(List.of("barred", "lib"), stored().request().get(RequestText.Part.HOLD));
    run("", "check", list, file()).succeeded();
    assertEquals(0, lock(list, "--check").status());
    assertEquals(
        "fan=1 lib=1 own=3 shell=2 tool=1",
        locked(list, "--install=tool --install=fan --upgrade-all"));
    assertRefused(
        list, "--drop=tool --install=rival", "was preinstalled:\n  own 3\n", "--drop own");
    assertEquals(
        "fan=1 lib=2 rival=1 shell=2",
        locked(list, "--drop=tool --install=rival --drop=own --drop=lib --upgrade-all"));
  }

  @Test
  void whatASystemDidWithoutDoesNotComeWithALaterVersion() {
    String start = "--installed=" + status("shell 1; Recommends: doc" + INSTALLED);
    assertEquals(
        "shell=2", locked(list("shell 2; Recommends: doc", "doc 1"), start + " --upgrade-all"));
    assertEquals("shell=3", locked(list("shell 3; Recommends: doc", "doc 1"), ""));
  }

  @Test
  void aReleaseUpgradeAsksForThePreinstalledPackagesThatItReplaces() {
    Path list = list("app 2; Depends: lib2", "lib2 1; Breaks: lib1; Replaces: lib1");
    locked(list, "--installed=" + status("app 1; Depends: lib1" + INSTALLED, "lib1 1" + INSTALLED));
    assertRefused(list, "--upgrade-all", "--drop lib1");
    assertEquals("app=2 lib2=1", locked(list, "--upgrade-all --drop=lib1"));
  }

  @Test
  void anotherCandidateDoesNotChangeWhatIsEssential() {
    Path lists = directory.resolve("lists");
    addSuite(lists, "one", "", "base 1; Essential: yes", "login 1; Essential: yes");
    addSuite(
        lists, "extra", "NotAutomatic: yes", "base 2; Essential: yes", "rare 1; Essential: yes");
    assertEquals("base=2 login=1", locked(lists, "--essential -t extra"));
    assertEquals("base=1 login=1", locked(lists, "--fresh --essential"));
    assertEquals("base=1 login=1", locked(lists, "-t extra"));
    assertRefused(lists, "--drop=base", "one of the Essential packages", "--drop=--essential");
    addSuite(lists, "two", "", "login 2", "next 1; Essential: yes");
    assertEquals("base=1 login=1 next=1", locked(lists, ""));
    assertEquals("base=2 next=1", locked(lists, "--upgrade-all"));
    assertEquals("", locked(lists, "--drop=--essential"));
  }

  @Test
  void aLockIsCheckedUnderItsOwnPins() {
    Path lists = directory.resolve("lists");
    addSuite(lists, "one", "", "base 1; Essential: yes", "tool 1");
    addSuite(lists, "two", "", "base 2; Essential: yes", "tool 2; Essential: yes");
    assertEquals("base=1", locked(lists, "--essential -t one"));
    run("", "check", lists, file()).succeeded();
  }

  @Test
  void noOtherCommandWritesOverALock() {
    Path list = list("app 1");
    locked(list, "--install=app");
    String before = text();
    assertTrue(ask("--install=app", "plan", list, "-o", file()).err().contains("--installed"));
    assertEquals(2, run("package: a\nversion: 1\n\nrequest: r\n", "-", file()).status());
    assertEquals(before, text());
  }

  @Test
  void whatHasBeenEditedWronglyIsMendedOrNamed() {
    Path lists = directory.resolve("lists");
    addSuite(lists, "one", "", "app 1; Filename: app.deb");
    locked(lists, "--install=app");
    String right = text();
    ControlFiles.write(file(), right.replace("debian/app.deb", "debian/other.deb"));
    assertEquals(right, run("", "lock", lists, "--installed", file()).out());
    ControlFiles.write(file(), right.replace("\"install\"", "\"hold\": [\"ap\"], \"install\""));
    assertTrue(lock(lists, "").err().contains("a hold on \"ap\", but no package has that name"));
  }

  @Test
  void anEntryThatRulesOutTheCandidateIsNotCalledAPin() {
    Path list = list("lib 1", "lib 2", "dev 2; Depends: lib (= 2)");
    locked(list, "--install=lib=1");
    assertTrue(
        lock(list, "--install=dev").err().contains("the request names another version than lib 2"));
  }

  @Test
  void noNeedlessPackageTiesWithALock() {
    Path list = list("app 1; Size: 1", "tool 1; Size: 1", "free 1; Size: 0");
    locked(list, "--install=app -sum(solution,size)");
    assertTrue(
        ask("--install=tool", "ties", list, "--installed", file())
            .out()
            .contains("The optimum is unique"));
  }

  @Test
  void theSettingsGoOnWithoutTheirSystem() {
    ListsRoot root = new ListsRoot(directory.resolve("root"));
    root.addSuite(
        "example.org",
        "one",
        "",
        "Suite: one",
        "app 1; Recommends: doc",
        "doc 1",
        "lib 1",
        "tool 1; Recommends: doc");
    root.addSuite("example.org", "two", "", "Suite: two", "app 2", "lib 2", "lib 3", "tool 2");
    root.write("etc/apt/preferences", "Package: lib\nPin: version 2\nPin-Priority: 1001\n");
    root.write("etc/apt/apt.conf.d/lean", "APT::Install-Recommends false;");
    assertEquals("app=1 lib=2", locked(root.lists(), "--install=app --install=lib -t one"));
    root.write("etc/apt/preferences", "");
    root.write("etc/apt/apt.conf.d/lean", "APT::Default-Release two;");
    assertEquals("app=1 lib=2 tool=1", locked(root.lists(), "--install=tool --upgrade-all"));
    assertRefused(
        root.lists(), "--upgrade=lib", "\"Pin: version 2\" with the priority 1001 for lib");
    assertEquals(
        "app=2 lib=3 tool=2", locked(root.lists(), "--upgrade-all -t two --preferences=/dev/null"));
  }

  @Test
  void fieldsThatAreNotKnownStay() {
    Path list = list("app 1");
    locked(list, "--install=app");
    ControlFiles.write(
        file(),
        text()
            .replace("\"request\"", "\"ticket\": [1e3],\"request\"")
            .replace("\"version\"", "\"licence\": \"MIT\",\"version\""));
    assertEquals("app=2", locked(list("app 2"), ""));
    assertEquals(
        List.of(Map.of("ticket", "[1e3]"), Map.of("licence", "\"MIT\"")),
        List.of(stored().notes(), stored("app").notes()));
  }

  @Test
  void checkWritesNothingAndMindsNoLayout() throws IOException {
    Path list = list("app 1", "app 2", "tool 1");
    assertEquals(1, lock(list, "--check --install=app").status());
    assertFalse(Files.exists(file()));
    locked(list, "--install=app");
    String relaid = text().replaceAll("\n *", "\r\n");
    ControlFiles.write(file(), relaid);
    assertEquals(
        new Ran(0, "", file() + " is unchanged, with 1 package.\n"), lock(list, "--check"));
    assertEquals(
        new Ran(
            1,
            "",
            "record     --install tool\ninstall    tool  1\n"
                + file()
                + " would change, and have 2 packages.\n"),
        lock(list, "--check --install=tool"));
    lock(list, "").succeeded();
    assertEquals(relaid, Files.readString(file()));
  }

  @Test
  void anotherStartDoesNotCostTheOutputItsRequest() {
    Path list = list("app 1", "tool 1", "shell 1");
    String start = "--install=app --installed=" + status("shell 1" + INSTALLED);
    assertEquals(locked(list, start), locked(list, start));
    locked(list, "--install=tool");
    assertRefused(list, start, "is a lock with --install tool");
    assertEquals("app=1 shell=1", locked(list, start + " --fresh"));
  }

  @Test
  void aDamagedLockIsReplacedOnlyOnRequest() {
    ControlFiles.write(file(), "// Ours.\n{\"formatVersion\": 2}\n");
    assertRefused(list("app 1"), "--install=app", "image.lock:1:");
    ControlFiles.write(file(), "{\n<<<<<<< HEAD\n");
    assertRefused(list("app 1"), "--install=app", "image.lock:2:");
    assertEquals("app=1", locked(list("app 1"), "--install=app --fresh"));
  }

  @Test
  void aStoppedRunLeavesTheLock() {
    Path input = ControlFiles.write(directory.resolve("in.cudf"), HardProblems.endless());
    assertTrue(
        lock(input, "--timeout=50c --install=n1 +new")
            .succeeded()
            .err()
            .contains("may not be the best"));
    assertEquals(0, lock(input, "--timeout=50c --check").status());
    String before = text();
    assertEquals(3, lock(input, "--timeout=50c --fresh --install=n1 +new").status());
    assertEquals(before, text());
  }

  @Test
  void aLockedVersionAboveAScenariosCandidateIsNoRequestToDowngrade() {
    String scenario =
        "Request: EDSP 0.5\nArchitecture: amd64\nArchitectures: amd64\nInstall: app:amd64\n\n"
            + stanzas(
                "app 1; APT-ID: 1; APT-Pin: 500; APT-Candidate: yes; Depends: lib",
                "lib 1; APT-ID: 2; APT-Pin: 500; APT-Candidate: yes; APT-Release: a=one",
                "lib 2; APT-ID: 3; APT-Pin: 100; APT-Release: a=extra");
    Path input = ControlFiles.write(directory.resolve("in.edsp"), scenario);
    assertEquals("app=1 lib=2", locked(input, "-t extra"));
    assertEquals("app=1 lib=2", locked(input, "-t one"));
  }

  @Test
  void aFilesOwnRequestIsFollowedAndAddedTo() {
    String packages =
        "package: a\nversion: 1\n\npackage: b\nversion: 1\n\npackage: c\nversion: 1\n\nrequest: r\n";
    Path input = ControlFiles.write(directory.resolve("in.cudf"), packages + "install: a\n");
    assertEquals("a=1", locked(input, ""));
    assertEquals("a=1 c=1", locked(input, "--install=c"));
    assertRefused(input, "--drop=a", "The input file's own request has it");
    assertEquals("b=1 c=1", locked(ControlFiles.write(input, packages + "install: b\n"), ""));
    assertRefused(ControlFiles.write(input, packages), "", "the request of its input file");
    assertEquals(
        "c=1", locked(ControlFiles.write(input, packages + "install: b\n"), "--fresh --install=c"));
    assertEquals("c=1", locked(input, ""));
  }

  private static String firstFormat(String request, String... packages) {
    return "{'formatVersion': 1, 'architecture': 'amd64', %s 'packages': [%s]}"
        .formatted(
            request,
            Stream.of(packages)
                .map(pkg -> "{'architecture': 'amd64', 'version': '1', " + pkg + "}")
                .collect(Collectors.joining(",")))
        .replace('\'', '"');
  }

  @Test
  void aLockOfTheFirstFormatLosesNothing() {
    Path list =
        list("app 1; Recommends: a | b", "app 2", "a 1", "b 1", "lib 1", "stray 1", "tool 1");
    String[] packages = {
      "'name': 'app'",
      "'name': 'a'",
      "'name': 'b'",
      "'name': 'lib'",
      "'name': 'stray'",
      "'name': 'own', 'preinstalled': true, 'dependencies': [{'name': 'lib', 'architecture': 'amd64'}]"
    };
    for (String request : List.of("", "'request': {'install': ['app']},")) {
      ControlFiles.write(file(), firstFormat(request, packages));
      assertEquals("a=1 app=1 b=1 lib=1 own=1 stray=1 tool=1", locked(list, "--install=tool"));
      assertEquals(0, lock(list, "--check").status());
      run("", "check", list, file()).succeeded();
      assertEquals("lib=1 own=1 stray=1 tool=1", locked(list, "--drop=app"));
    }
  }

  @Test
  void aFixSaysHowToTakeAnEntryOutOfTheLock() throws IOException {
    Path list = list("a 1", "b 1; Conflicts: a");
    locked(list, "--install=a");
    assertTrue(
        lock(list, "--install=b").err().contains("Drop --install a from the request: --drop a"));
    CudfProblem asked =
        ProblemReader.create().withInstalled(file()).read(list).ask(Wishes.none().install("b"));
    for (Explanation.Suggestion fix :
        Solver.create().lock(asked).explanation().orElseThrow().suggestions()) {
      assertEquals(
          1, Solver.create().lock(fix.problem().orElseThrow()).packages().size(), fix.text());
    }
    assertEquals("b=1", locked(list, "--install=b --drop=a"));
  }

  @Test
  void theLibraryAmendsAndRefusesAlike() throws IOException {
    locked(list("app 1; Depends: lib", "lib 2", "tool 1"), "--install=app --install=tool");
    Path later =
        list("app 1; Depends: lib", "lib 1; Filename: lib.deb; SHA512: AB", "tool 1", "extra 1");
    CudfProblem problem = ProblemReader.create().withInstalled(file()).read(later);
    Wishes wishes = Wishes.none().install("extra").drop("tool");
    assertThrows(InvalidInputException.class, () -> Solver.create().plan(problem.ask(wishes)));
    LockReport report = Solver.create().lock(problem.ask(wishes.allowingDowngrades()));
    Ran ran = lock(later, "--install=extra --drop=tool --allow-downgrades");
    assertEquals(Optional.of(text()), report.lock());
    assertEquals(ran.err().lines().limit(5).toList(), report.changes());
    assertEquals(List.of(List.of("app", "extra", "lib")), report.order());
    assertEquals(Map.of("sha512", "ab"), report.files(report.packages().get(2)).get(0).checksums());
  }
}
