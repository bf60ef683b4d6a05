package org.lexcudf.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;
import static org.lexcudf.testing.debian.ControlFiles.addSuite;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.lexcudf.CudfProblem;
import org.lexcudf.LockReport;
import org.lexcudf.ProblemReader;
import org.lexcudf.Solver;
import org.lexcudf.StoppedException;
import org.lexcudf.Wishes;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockWriter;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** What changes from one lock to the next. */
class LockTest extends LockFixture {

  @Test
  void whatASystemHadIsFoundInTheListsAndStays() {
    Path list = list("app 1", "shell 1; Filename: shell.deb");
    Path status =
        ControlFiles.write(
            directory.resolve("status"), stanzas("shell 1; Status: install ok installed"));
    assertEquals("app=1 shell=1", locked(list, "--install=app --installed=" + status));
    assertEquals("shell.deb", stored().packages().get(1).download().file().filename());
    assertEquals("shell=1", locked(list, "--remove=app"));
    assertEquals("", locked(list, "--remove=shell"));
    assertEquals(2, run("", "lock", list, "--installed", status, "-o", status).status());
  }

  @Test
  void theEssentialSetComesAndGoes() {
    Path list =
        list(
            "app 1",
            "base 1; Essential: yes; Depends: awk | other",
            "awk 1",
            "other 1",
            "base 1; Architecture: i386; Essential: yes");
    assertEquals("awk=1 base=1", locked(list, "--essential"));
    assertEquals("app=1 awk=1 base=1", locked(list, "--essential --install=app"));
    assertEquals("app=1 awk=1 base=1", locked(list, "--install=app"));
    assertEquals("app=1", locked(list, "--fresh --install=app"));
  }

  @Test
  void noOlderOrForeignVersionIsTakenForBeingSmaller() throws IOException {
    Path list =
        list(
            "app 1; Depends: ssl, tool",
            "ssl 1; Size: 1",
            "ssl 2; Size: 2",
            "old 1; Depends: ssl (= 1)",
            "tool 1; Multi-Arch: foreign; Size: 2",
            "tool 1; Multi-Arch: foreign; Size: 1; Architecture: i386");
    assertEquals("app=1 ssl=2 tool=1", locked(list, "--install=app -sum(solution,size)"));
    assertEquals("amd64", stored().packages().get(2).key().architecture());
    Files.delete(file());
    assertEquals(
        new Ran(0, "", file() + " has 1 package.\n"),
        lock(list, "--install=ssl=1 -sum(solution,size)"));
    Files.delete(file());
    Ran refusal = lock(list, "--install=old");
    assertTrue(
        refusal.status() == 1 && refusal.err().contains("--install 'ssl = 1'"), refusal::toString);
    assertTrue(
        lock(list, "--install=old -sum(solution,unpinned)")
            .err()
            .contains("ssl 1 is older than its candidate, 2"));
  }

  @Test
  void anUpgradeMovesOnePackageAndWhatItDragsAlong() {
    List<String> packages =
        Lists.newArrayList(
            "app 1; Depends: lib1, ssl; Recommends: doc",
            "doc 1; Depends: app (= 1)",
            "lib1 1",
            "ssl 1",
            "other 1");
    assertEquals(
        "app=1 doc=1 lib1=1 other=1 ssl=1",
        locked(list(packages.toArray(String[]::new)), "--install=app --install=other"));
    packages.addAll(
        List.of(
            "app 2; Depends: lib2, ssl; Recommends: doc",
            "doc 2; Depends: app (= 2)",
            "lib2 1",
            "ssl 2",
            "other 2"));
    Path later = list(packages.toArray(String[]::new));
    assertEquals(
        "app=1 doc=1 lib1=1 other=1 ssl=1", locked(later, "--install=app --install=other"));
    assertEquals("app=2 doc=2 lib2=1 other=1 ssl=1", locked(later, "--upgrade=app"));
    assertEquals("app=2 doc=2 lib2=1 ssl=1", locked(later, "--drop=other"));
  }

  @Test
  void nothingMovesForAPackageThatGoesAnyway() throws IOException {
    locked(
        list("app 1; Depends: helper", "helper 1; Depends: lib (= 1) | shim", "lib 1", "core 1"),
        "--install=app --install=core");
    Path later =
        list(
            "app 1; Depends: helper",
            "app 2; Conflicts: lib",
            "helper 1; Depends: lib (= 1) | shim",
            "lib 1",
            "core 1",
            "core 2; Provides: shim");
    assertWholeOrNothingWheneverStopped(
        ProblemReader.create().withInstalled(file()).read(later).ask(Wishes.none().upgrade("app")));
    assertEquals("app=2 core=1", locked(later, "--upgrade=app"));
  }

  /** The run is cancelled at each place in turn where it looks for that. */
  private static void assertWholeOrNothingWheneverStopped(CudfProblem problem) {
    for (int allowed = 0; ; allowed++) {
      AtomicInteger looksLeft = new AtomicInteger(allowed);
      try {
        assertEquals(
            Solver.create().lock(problem),
            Solver.create()
                .withThreads(1)
                .withCancellation(() -> looksLeft.getAndDecrement() <= 0)
                .lock(problem));
        assertTrue(allowed > 0);
        return;
      } catch (StoppedException e) {
        assertTrue(looksLeft.get() < 0);
      }
    }
  }

  @Test
  void anUpgradeMayBringAForeignPackageAndACostlierVersion() {
    String old = "app 1; Architecture: i386; Size: 1";
    locked(list("native 1", old), "--install=app:i386 -sum(solution,size)");
    Path later =
        list(
            "native 1",
            old,
            "app 2; Architecture: i386; Size: 2; Depends: lib",
            "lib 1; Architecture: i386");
    assertEquals("app=2 lib=1", locked(later, "--upgrade=app:i386"));
  }

  @Test
  void wordsThatWouldMeanSomethingElseAreRefused() {
    Path list = list("app 5", "app 6");
    assertEquals("app=5", locked(list, "--cudf-versions --install=app=1"));
    assertEquals(List.of("app = 5"), stored().request().get(RequestText.Part.INSTALL));
    assertRefused(list, "--cudf-versions --prefer=app=1", "a lock cannot record");
  }

  @Test
  void aNewcomerDisplacesNoAlternative() {
    locked(list("app 1; Depends: a | b", "b 1"), "--install=app");
    Path later = list("app 1; Depends: a | b", "a 1", "b 1");
    assertEquals("a=1 app=1 b=1", locked(later, "--install=app --install=a"));
    assertEquals("a=1 app=1 b=1", locked(later, ""));
    assertEquals("a=1 app=1", locked(later, "--remove=b"));
  }

  @Test
  void theEarlierCriteriaGoOnWithTheEarlierRequest() {
    locked(list("app 1"), "--install=app -new");
    assertEquals(
        "app=2", locked(list("app 1", "app 2; Recommends: doc", "doc 1"), "--upgrade=app"));
  }

  @Test
  void aVersionThatHasGoneIsReplacedByOneOfItsName() {
    locked(
        list("app 1; Depends: a | b; Recommends: doc", "b 1; SHA256: aa", "doc 1"),
        "--install=app");
    Path later = list("app 1; Depends: a | b; Recommends: doc", "a 1", "b 2; SHA256: bb", "doc 2");
    String before = LockWriter.write(stored());
    assertTrue(
        ask("b", "why", later, "--installed", file())
            .out()
            .contains("b 1 cannot be installed: it is locked, but no longer listed"));
    assertEquals(
        "upgrade    b    1  -> 2\nupgrade    doc  1  -> 2\n" + file() + " has 3 packages.\n",
        lock(later, "").err());
    assertEquals("app=1 b=2 doc=2", locked(later, ""));

    Ran diff = run(before, "diff", later, "-", file());
    assertTrue(
        diff.status() == 1
            && diff.out()
                .matches("(?s).*\nb +1 +2\ndoc +1 +2\n\nA is invalid: b 1 is not listed.*"),
        diff::toString);
    Path rebuilt = list("app 1; Depends: a | b", "b 2; SHA256: cc", "doc 2");
    assertEquals(
        new Ran(1, "invalid\n  b 2 is listed with another checksum\n", ""),
        run("", "check", rebuilt, file()));
    assertRefused(rebuilt, "--upgrade=b", "another checksum", "\n  b 2\n", "--allow-changed-files");
    lock(rebuilt, "--allow-changed-files").succeeded();
    assertEquals(Map.of("sha256", "cc"), stored("b").download().file().checksums());
  }

  @Test
  void aBackportIsReplacedByABackportAndNothingElseIs() {
    Path lists = directory.resolve("lists");
    String release = "NotAutomatic: yes; ButAutomaticUpgrades: yes";
    addSuite(lists, "one", "", "app 1", "lib 1");
    addSuite(lists, "one-backports", release, "app 5; Depends: lib", "lib 5");
    assertEquals("app=5 lib=1", locked(lists, "--install=app/one-backports"));
    addSuite(lists, "one", "", "app 2", "lib 2");
    addSuite(lists, "one-backports", release, "app 6; Depends: lib", "lib 6");
    assertEquals("app=6 lib=2", locked(lists, "--install=app"));
  }

  @Test
  void anImpossibleRequestLeavesTheLockAlone() {
    Path list = list("a 1", "b 1; Conflicts: a");
    locked(list, "--install=a");
    Lock before = stored();
    Ran ran = lock(list, "--install=a --install=b");
    assertTrue(
        ran.status() == 1 && ran.out().isEmpty() && ran.err().contains("b 1 conflicts with a"),
        ran::toString);
    assertEquals(before, stored());
  }

  @Test
  void aWipedLockIsNotTakenForAnEmptyOne() {
    ControlFiles.write(file(), "");
    assertTrue(
        run("", "lock", list("a 1"), "--installed", file())
            .err()
            .contains("there is nothing to lock"));
  }

  @Test
  void aLockIsCheckedAgainstItsOwnRequest() {
    Path list = list("app 1; Depends: lib", "lib 1", "other 1");
    locked(list, "--install=app --install=other");
    run("", "check", list, file()).succeeded();
    for (String lost : List.of("lib", "other")) {
      Lock lock = stored();
      String text =
          LockWriter.write(
              lock.with(
                  lock.packages().stream().filter(pkg -> !pkg.key().name().equals(lost)).toList()));
      assertTrue(
          run(text, "check", list, "-")
              .out()
              .contains(lost + ", but nothing installed matches it"));
    }
  }

  @Test
  void aCudfLockNamesVersionsWhereSeveralCoexist() {
    String text =
        "package: a\nversion: 1\ndepends: lib = 1, lib = 2\n\npackage: lib\nversion: 1\n\npackage: lib\nversion: 2\n\n";
    Path cudf = ControlFiles.write(directory.resolve("in.cudf"), text);
    assertEquals("a=1 lib=1 lib=2", locked(cudf, "--install=a"));
    assertEquals(
        List.of(new Identity("lib", "1"), new Identity("lib", "2")),
        stored().packages().get(0).links().dependencies());
    ControlFiles.write(cudf, text + "package: a\nversion: 2\ndepends: lib = 2\n");
    assertEquals("a=1 lib=1 lib=2", locked(cudf, ""));
    assertEquals("a=2 lib=2", locked(cudf, "--upgrade=a"));
  }

  @Test
  void aRootOfP2StaysAtItsLockedVersion() {
    String unit =
        "<unit id='a' version='%1$s'><provides><provided namespace='org.eclipse.equinox.p2.iu' name='a' version='%1$s'/></provides></unit>";
    Path site = directory.resolve("content.xml");
    ControlFiles.write(
        site, "<repository><units>" + unit.formatted("1.0.0") + "</units></repository>");
    assertEquals("a=1.0.0", locked(site, "--install=a"));
    ControlFiles.write(
        site,
        "<repository><units>"
            + unit.formatted("1.0.0")
            + unit.formatted("2.0.0")
            + "</units></repository>");
    assertEquals("a=1.0.0", locked(site, "--install=a"));
    run("", "check", site, file()).succeeded();
    assertEquals("a=2.0.0", locked(site, "--upgrade=a"));
  }

  @Test
  void theLibraryMakesTheSameLock() throws IOException {
    Path list =
        list(
            "app 1; Depends: lib", "lib 1; Size: 3", "base 1; Essential: yes", "build-essential 1");
    Path sources =
        ControlFiles.write(
            directory.resolve("Sources"),
            stanzas("app 1; Architecture: any; Build-Depends: app, gone <!nocheck>"));
    ProblemReader reader = ProblemReader.create().withRepository(sources).withArchitecture("amd64");
    assertEquals(
        "src:app", Solver.create().buildable(reader.read(list)).broken().get(0).pkg().name());
    assertTrue(
        Solver.create()
            .lock(reader.read(list).ask(Wishes.none().install("src:app")))
            .explanation()
            .isPresent());
    assertEquals(4, Solver.create().installable(reader.read(list)).total());

    LockReport report =
        Solver.create()
            .lock(
                reader
                    .withProfiles("nocheck")
                    .read(list)
                    .ask(Wishes.none().install("src:app").essential()));
    locked(list, "--repo=" + sources + " --profiles=nocheck --install=src:app --essential");
    assertEquals(Optional.of(Files.readString(file())), report.lock());
    assertEquals(OptionalLong.of(3), report.dependencies(report.packages().get(0)).get(0).size());
    assertEquals(report, Solver.create().lock(reader.withInstalled(file()).read(list)));
  }
}
