package org.lexcudf.callers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.AptRoot;

/** The real apt with lexcudf-apt from the Debian package. */
class AptSolverIT {
  private static Path installed;
  @TempDir Path root;

  @BeforeAll
  static void install() {
    Ran.require("apt-get");
    installed = Built.unpackedDeb();
  }

  private AptRoot apt(String packages) throws IOException {
    AptRoot apt = new AptRoot(root, packages.split(" / ", -1));
    apt.addSolver("lexcudf-apt", installed.resolve("usr/lib/apt/solvers/lexcudf-apt"));
    return apt;
  }

  /** Under "same", apt's own resolver must come to the same result. "none" means no plan. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          an upgrade is not a removal # *a 1 / a 2 # install a # +a=2 # same
          nothing to do draws no warning # *a 1 / b 1 # install a # '' # same
          upgrade takes no new packages # *a 1 / a 2; Depends: n / n 1 / *b 1 / b 2 # upgrade # +b=2 # same
          unless it may # *a 1 / a 2; Depends: n / n 1 # upgrade --with-new-pkgs # +a=2 +n=1 # same
          upgrade removes nothing # *a 1 / a 2; Breaks: b / *b 1 # upgrade # '' # same
          dist-upgrade does # *a 1 / a 2; Breaks: b; Replaces: b / *b 1 # dist-upgrade # +a=2 -b # same
          but spares manual bystanders # *a 1 / a 2 / *b 1; Depends: a (= 1) # dist-upgrade # '' # ours
          a downgrade gets its dependencies # *b 2 / b 1; Depends: c / c 1 # install b=1 --allow-downgrades # +b=1 +c=1 # same
          removing what is not installed # a 1; Depends: b / b 1 # remove a # '' # same
          and keeping it out # a 1; Depends: b | c / b 1 / c 1 # install a b- # +a=1 +c=1 # same
          loose pinning still installs the candidate # a 1 / a 2; Depends: b / b 1 # -o APT::Solver::Strict-Pinning=no install a # +a=2 +b=1 # same
          loose pinning allows another version # a 1; Depends: b (<< 2) / b 1 / b 2 # -o APT::Solver::Strict-Pinning=no install a # +a=1 +b=1 # ours
          strict pinning does not # a 1; Depends: b (<< 2) / b 1 / b 2 # install a # none # same
          a hold stays # *a 1; Held / a 2 / b 1; Depends: a (>= 2) | c / c 1 # install b # +b=1 +c=1 # ours
          also in dist-upgrade # *a 1; Held / a 2 # dist-upgrade # '' # same
          a request outranks a hold # *a 1; Held / a 2; Depends: n / n 1 # install a --allow-change-held-packages # +a=2 +n=1 # same
          Essential is guarded # *e 1; Essential: yes / a 1; Conflicts: e # install a # none # ours
          and not installed unasked # e 1; Essential: yes / a 1 # install a # +a=1 # same
          a broken system is mended # !a 1; Depends: b / b 1 # -f install # +b=1 # same
          autoremove # *a 1; Depends: b / *b 1; Auto / *c 1; Auto; Depends: d / *d 1; Auto # autoremove # -c -d # same
          Recommends and Suggests keep a package # *a 1; Recommends: b; Suggests: c / *b 1; Auto / *c 1; Auto # autoremove # '' # same
          garbage goes with its cause # *a 1; Depends: b / *b 1; Auto # remove --autoremove a # -a -b # same
          garbage that is upgraded # *b 1; Auto / b 2 # dist-upgrade # +b=2 # same
          Preferences # a 1; Recommends: b / b 1 # -o APT::Solver::lexcudf-apt::Preferences=paranoid install a # +a=1 # ours
          all is native # a 1; Architecture: all; Depends: b / b 1 / b 1; Architecture: i386 # install a # +a=1 +b=1 # same
          and no match for a foreign package # f 1; Architecture: i386; Depends: a / a 1; Architecture: all # install f:i386 # none # same
          one architecture of a name # *t 1 / t 1; Architecture: i386 # install t:i386 # +t:i386=1 -t # same
          twins move together # *l 1; Multi-Arch: same / l 2; Multi-Arch: same / l 2; Architecture: i386; Multi-Arch: same # install l:i386 # +l:i386=2 +l=2 # same
          foreign serves all # f 1; Architecture: i386; Depends: v / p 1; Multi-Arch: foreign; Provides: v # install f:i386 # +f:i386=1 +p=1 # same
          any needs allowed # f 1; Architecture: i386; Depends: p:any / p 1; Multi-Arch: allowed # install f:i386 # +f:i386=1 +p=1 # same
          and not foreign # f 1; Depends: p:any / p 1; Multi-Arch: foreign # install f # none # same
          a named architecture # a 1; Depends: l:i386 / l 1 / l 1; Architecture: i386 # install a # +a=1 +l:i386=1 # same
          conflicts hit every architecture # a 1; Conflicts: b / *b 1; Architecture: i386 # install a # +a=1 -b:i386 # same
          also one that apt does not send # *b 1; Architecture: all / a 1; Breaks: b / a 1; Architecture: i386; Breaks: b # install a:i386 # +a:i386=1 -b # same
          but not a twin # *l 1; Multi-Arch: same; Provides: v; Conflicts: v / l 1; Architecture: i386; Multi-Arch: same; Provides: v; Conflicts: v # install l:i386 # +l:i386=1 # same
          a version needs a versioned Provides # a 1; Depends: v (>= 2) / p 3; Provides: v / q 1; Provides: v (= 2) # install a # +a=1 +q=1 # same
          in conflicts too # a 1; Breaks: v (<< 9) / *p 1; Provides: v # install a # +a=1 # same
          Pre-Depends, Breaks, epochs and tildes # a 1; Pre-Depends: b (>> 2.0); Breaks: c (<< 1.0); Replaces: d / b 1:0.1 / *c 1.0~rc1 / c 1.0 / *d 1 # install a # +a=1 +b=1:0.1 +c=1.0 # same
          Recommends of new packages only # a 1; Recommends: b, gone / b 1; Recommends: gone, lost / *o 1; Recommends: p / p 1 # install a # +a=1 +b=1 # same
          no removal for a recommendation # a 1; Recommends: b / b 1; Conflicts: o / *o 1 # install a # +a=1 # ours
          the first alternative, though larger # a 1; Depends: big | small / big 1; Depends: x / x 1 / small 1 # install a # +a=1 +big=1 +x=1 # same
          unless another comes anyway # a 1; Depends: x | y, z / z 1; Depends: y / x 1 / y 1 # install a # +a=1 +y=1 +z=1 # ours
          or it would cost a removal # a 1; Depends: x | y / x 1; Conflicts: o / y 1 / *o 1 # install a # +a=1 +y=1 # ours
          automatic packages go first # a 1; Depends: x | y / x 1; Conflicts: m / y 1; Conflicts: u / *m 1 / *u 1; Auto # install a # +a=1 +y=1 -u # ours
          an upgrade before a substitute # a 1; Depends: l (>= 2) / *l 1 / l 2 / *s 1; Depends: l (= 1) | x / s 2 / x 1 # install a # +a=1 +l=2 +s=2 # same
          Protected is guarded # *e 1; Protected: yes / a 1; Conflicts: e # install a # none # ours
          nor garbage # *e 1; Auto; Protected: yes / *r 1; Auto; Priority: required / *j 1; Auto # autoremove # -j # same
          a lost metapackage's members stay # *m 1; Section: metapackages; Depends: a, b / *a 1; Auto / *b 1; Auto # remove --autoremove a # -a -m # same
          unless it was named # *m 1; Section: metapackages; Depends: a / *a 1; Auto # remove --autoremove m # -a -m # same
          two kernels stay # *linux-image-6.1.0-1-x 1; Auto / *linux-image-6.1.0-2-x 2; Auto / *linux-image-6.1.0-3-x 3; Auto / *linux-headers-6.1.0-1-x 1; Auto / *linux-headers-6.1.0-2-x 2; Auto # autoremove # -linux-headers-6.1.0-1-x -linux-image-6.1.0-1-x # same
          a file that moves is no replacement # *a 1 / a 2; Breaks: b (<< 2); Replaces: b (<< 2) / *b 1 # dist-upgrade # '' # ours
          an obsolete library gives way # !libx1 1; Section: libs; Source: x; Depends: x-data (= 1) / *x-data 1; Source: x; Auto / x-data 2; Source: x # dist-upgrade # +x-data=2 -libx1 # ours
          but not one that lags # *libx1 1; Section: libs; Source: x; Depends: x-data (= 1) / *x-data 1; Source: x; Auto / x-data 2; Source: x # dist-upgrade # '' # ours
          nor one that is automatic and recommended # !libx1 1; Auto; Section: libs; Source: x; Depends: x-data (= 1) / *x-data 1; Source: x; Auto / x-data 2; Source: x / *u 1; Recommends: libx1 # dist-upgrade # '' # ours
          a first alternative whose Recommends cannot be met # a 1; Depends: x | y / x 1; Recommends: r / r 1; Conflicts: o / y 1 / *o 1 # install a # +a=1 +x=1 # ours
          the first alternative of a Recommends # a 1; Recommends: big | small / big 1; Depends: x / x 1 / small 1 # install a # +a=1 +big=1 +x=1 # same
          an installed alternative is enough # *a 1; Depends: x | y / x 1; Provides: y / *y 1 / b 1 # install b # +b=1 # same
          upgrade waits for a Recommends that cannot be met # *a 1 / a 2; Recommends: r (>= 2) / r 1 # upgrade # '' # same
          a Recommends that was declined # *a 1; Recommends: r / a 2; Recommends: r / r 1 # install a # +a=2 # same
          ties go to the first alternative # a 1; Depends: make | makers / make 1 / old 1; Provides: makers # -o APT::Solver::lexcudf-apt::Preferences=-removed,-new install a # +a=1 +make=1 # same
          what an upgrade of garbage brings is garbage # *g 1; Auto; Depends: b / g 2; Depends: n / n 1; Depends: b / *b 1; Auto # dist-upgrade --auto-remove # -b -g # same
          but comes if the garbage stays # *g 1; Auto; Depends: b / g 2; Depends: n / n 1; Depends: b / *b 1; Auto # dist-upgrade # +g=2 +n=1 # same
          a transitional package gives way # *r 1 / r 2; Provides: t / !t 1; Auto; Depends: r (= 1) / *v 1; Depends: t # dist-upgrade # +r=2 -t # same
          an orphan gives way to another alternative # !e1 1; Auto / e2 1; Depends: l (>= 2) / *b 1; Depends: e1 / b 2; Depends: e2 | e1 / *l 1 / l 2; Breaks: e1 # dist-upgrade # +b=2 +e2=1 +l=2 -e1 # same
          also in a Recommends # !e1 1; Auto / e2 1 / *b 1; Recommends: e1 | e2 / *l 1 / l 2; Breaks: e1 # dist-upgrade # +l=2 -e1 # same
          the update of a replaced library does not outweigh its successor # *a 1; Depends: x / a 2; Depends: xt / *x 1; Auto / x 1.1 / xt 2; Provides: x (= 2); Breaks: x (<< 2); Replaces: x # dist-upgrade # +a=2 +xt=2 -x # same
          a transitional one gives way also if it is still in the archive # *r 1 / r 2; Provides: t / *t 1; Auto; Depends: r (= 1) / *v 1; Depends: t # dist-upgrade # +r=2 -t # same
          of one source only the newest provider is needed # *u 1; Depends: v / *p1 1; Auto; Source: s; Provides: v / *p2 2; Auto; Source: s; Provides: v / *q 1; Auto; Provides: v # autoremove # -p1 # same
          unless another alternative names the older # *u 1; Depends: v | p1 / *p1 1; Auto; Source: s; Provides: v / *p2 2; Auto; Source: s; Provides: v # autoremove # '' # same
          an architecture that is not set up serves no other # a 1; Depends: t:any / t 1; Multi-Arch: allowed / !t 1; Architecture: armhf; Multi-Arch: allowed # install a # +a=1 +t=1 -t:armhf # same
          what is removed does not return # *d 1; Depends: s / *s 1; Multi-Arch: foreign; Depends: l / s 1; Architecture: i386; Multi-Arch: foreign; Depends: l / *l 1; Multi-Arch: same / l 1; Architecture: i386; Multi-Arch: same # remove l # -d -l -s # ours
          unless the request needs it # w 1; Architecture: i386; Depends: l / *l 1; Multi-Arch: same / l 1; Architecture: i386; Multi-Arch: same # install w:i386 l- # +l:i386=1 +w:i386=1 -l # same
          bystanders are left alone # a 1; Depends: b / *b 1 / b 2 / *c 1 / c 2 # install a # +a=1 # same
          """)
  void plans(String rule, String packages, String line, String expected, String comparison)
      throws IOException {
    AptRoot apt = apt(packages);
    for (String call :
        comparison.equals("same")
            ? List.of("--solver lexcudf-apt " + line, line)
            : List.of("--solver lexcudf-apt " + line)) {
      if (expected.equals("none")) {
        Ran ran = apt.simulate(call);
        assertTrue(
            ran.status() == 100 && (call.equals(line) || ran.err().contains("No solution")),
            ran.toString());
      } else {
        assertEquals(expected, apt.plan(call), rule + ": " + call);
      }
    }
  }

  @Test
  void aNameWithoutACandidateIsNotInstalled() throws IOException {
    AptRoot apt = apt("a 1; Depends: b | c / b 1 / c 1");
    apt.write("etc/apt/preferences", "Package: b\nPin: version *\nPin-Priority: -1\n");
    assertEquals("+a=1 +c=1", apt.plan("--solver lexcudf-apt install a"));
    assertEquals("", apt.plan("--solver lexcudf-apt remove b"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "^prec",
        "^precious[[:digit:]]$",
        "^[^[:digit:]j]+[0-9]",
        "\\<PRECIOUS",
        "^[]p\\]re"
      })
  void aptsOwnGuardsAgainstAutoremovalHold(String pattern) throws IOException {
    AptRoot apt = apt("*precious1 1; Auto / *junk 1; Auto");
    apt.write("etc/apt/apt.conf.d/keep", "APT::NeverAutoRemove { \"" + pattern + "\"; };\n");
    assertEquals("-junk", apt.plan("autoremove"));
    assertEquals("-junk", apt.plan("--solver lexcudf-apt autoremove"));
  }

  @Test
  void aGuardThatCannotBeReadStopsAnAutoremovalAlone() throws IOException {
    AptRoot apt = apt("*aa 1; Auto / b 1");
    apt.write("etc/apt/apt.conf.d/keep", "APT::NeverAutoRemove { \"(a)\\1\"; };\n");
    assertOnlyAutoremovalIsRefused(apt, "which lexcudf cannot read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"etc/apt/apt.conf.d/keep", "etc/apt/apt.conf.d", "var/lib/dpkg/status"})
  void soDoesAFileThatOnlyAptMayRead(String name) throws IOException {
    assumeTrue(
        System.getProperty("user.name").equals("root"), "only root's solver has another user");
    AptRoot apt = apt("*aa 1; Auto / b 1");
    apt.write("etc/apt/apt.conf.d/keep", "APT::NeverAutoRemove { \"^other\"; };\n");
    Files.setPosixFilePermissions(root.resolve(name), PosixFilePermissions.fromString("rwx------"));
    assertOnlyAutoremovalIsRefused(apt, "the solver cannot read " + root.resolve(name));
    assertEquals("-aa", apt.plan("--solver lexcudf-apt -o APT::Solver::RunAsUser=root autoremove"));
  }

  @Test
  void nothingIsRemovedUnaskedThatMayBeProtected() throws IOException {
    assumeTrue(
        System.getProperty("user.name").equals("root"), "only root's solver has another user");
    AptRoot apt =
        apt(
            "*pp 1; Auto; Protected: yes / *mm 1 / a 1; Depends: x | y / x 1; Conflicts: pp / y 1; Conflicts: mm");
    Set<PosixFilePermission> ofRootAlone = PosixFilePermissions.fromString("rw-------");
    apt.write("etc/apt/apt.conf.d/proxy", "Acquire::Retries \"1\";\n");
    Files.setPosixFilePermissions(root.resolve("etc/apt/apt.conf.d/proxy"), ofRootAlone);
    assertEquals("+a=1 +y=1 -mm", apt.plan("--solver lexcudf-apt install a"));

    Files.setPosixFilePermissions(root.resolve("var/lib/dpkg/status"), ofRootAlone);
    Ran ran = apt.simulate("--solver lexcudf-apt install a");
    assertTrue(
        ran.status() == 100 && ran.err().contains("pp, which may be Protected"), ran::toString);
    assertEquals("-mm", apt.plan("--solver lexcudf-apt remove mm"));
  }

  private static void assertOnlyAutoremovalIsRefused(AptRoot apt, String cause) {
    for (String line : List.of("autoremove", "install b --auto-remove")) {
      Ran ran = apt.simulate("--solver lexcudf-apt " + line);
      assertTrue(
          ran.status() == 100
              && ran.err().contains("no garbage can be removed")
              && ran.err().contains(cause),
          ran::toString);
    }
    assertEquals("+b=1", apt.plan("--solver lexcudf-apt install b"));
  }

  /** FILE is a configuration that spares "keep". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    apt-get # APT::NeverAutoRemove::mine "^keep"; # autoremove # -junk
    apt-get # APT::NeverAutoRemove::mine "^keep"; APT::NeverAutoRemove::Mine "^junk"; # autoremove # -keep
    apt-get # APT::NeverAutoRemove::mine::deeper "^keep"; # autoremove # ''
          apt-get # APT::NeverAutoRemove { ""; }; # autoremove # ''
    apt-get # Binary::apt-get::APT::NeverAutoRemove { "^keep"; }; # autoremove # -junk
    apt     # Binary::apt-get::APT::NeverAutoRemove { "^keep"; }; # autoremove # -junk -keep
    apt     # Binary::apt::APT::Install-Recommends "false"; # install a # +a=1
    apt     # Binary::apt::APT::Install-Recommends "false"; # install a --install-recommends # +a=1 +r=1
    apt-get # '' # -o APT::NeverAutoRemove::=^keep autoremove # -junk
    apt-get # '' # -qoAPT::NeverAutoRemove::=^keep autoremove # -junk
    apt-get # '' # autoremove --option=APT::NeverAutoRemove::=^keep # -junk
    apt-get # '' # -c FILE autoremove # -junk
    apt-get # '' # --config-file FILE autoremove # -junk
    apt-get # '' # -c /dev/null autoremove # -junk -keep
    apt-get # '' # install --no-install-recommends a # +a=1
    apt-get # '' # install --install-recommends no a # +a=1
    apt-get # '' # install --install-recommends=false --install-suggests a # +a=1 +s=1
    apt-get # '' # install --no-install-recommends -o APT::Install-Recommends=1 a # +a=1 +r=1
    """)
  void theSettingsAreThoseOfTheCallingApt(String program, String settings, String line, String plan)
      throws IOException {
    AptRoot apt =
        apt("*keep 1; Auto / *junk 1; Auto / a 1; Recommends: r; Suggests: s / r 1 / s 1");
    apt.write("etc/apt/apt.conf.d/mine", settings + "\n");
    String words =
        line.replace(
            "FILE", apt.write("more", "APT::NeverAutoRemove { \"^keep\"; };\n").toString());
    for (String call : List.of(words, "--solver lexcudf-apt " + words)) {
      assertEquals(plan, AptRoot.actions(apt.simulate(program, call).succeeded()), call);
    }
  }

  @Test
  void suggestsFollowTheConfiguration() throws IOException {
    AptRoot apt = apt("a 1; Suggests: b / b 1; Suggests: c; Depends: d / c 1 / d 1");
    apt.write("etc/apt/apt.conf.d/full", "APT::Install-Suggests \"true\";\n");
    assertEquals("+a=1 +b=1 +c=1 +d=1", apt.plan("install a"));
    assertEquals("+a=1 +b=1 +c=1 +d=1", apt.plan("--solver lexcudf-apt install a"));
  }

  @Test
  void bothWaysOutOfARefusalForPinningWork() throws IOException {
    AptRoot apt = apt("*lib 1 / *user 1; Depends: lib (= 1)");
    apt.addSuite(
        "extra",
        "NotAutomatic: yes\nButAutomaticUpgrades: yes\n",
        "lib 2",
        "user 2; Depends: lib (= 2)");
    Ran refusal = apt.simulate("--solver lexcudf-apt install lib/extra");
    assertTrue(
        refusal.status() == 100 && refusal.err().contains(": -t extra\n"), refusal::toString);
    assertEquals("+lib=2 +user=2", apt.plan("--solver lexcudf-apt -t extra install lib/extra"));
    assertEquals("+lib=2 -user", apt.plan("--solver lexcudf-apt install lib/extra user-"));
  }

  @Test
  void theAdviceForAPinnedDowngradeWorks() throws IOException {
    AptRoot apt = apt("*a 2 / a 1; Depends: b / b 1");
    apt.write("etc/apt/preferences", "Package: a\nPin: version 1\nPin-Priority: 1001\n");
    Ran ran = apt.simulate("--solver lexcudf-apt install a");
    assertTrue(
        ran.status() == 100 && ran.err().contains("run dist-upgrade instead"), ran::toString);
    assertEquals("+a=1 +b=1", apt.plan("--solver lexcudf-apt dist-upgrade"));
  }

  @Test
  void theUserSeesTheExplanationInDebiansWords() throws IOException {
    Ran ran =
        apt("*lib 1.0-1; Held / lib 2.0-1 / app 3:1~b; Depends: lib (>= 1.5)")
            .simulate("--solver lexcudf-apt install app");
    assertTrue(
        ran.err().contains("app 3:1~b depends on lib (>= 1.5)")
            && ran.err().contains("Lift \"Hold: yes\" from lib 1.0-1: apt-mark unhold lib"),
        ran.err());
  }

  @Test
  void theAdviceOnPinningWorks() throws IOException {
    AptRoot apt = apt("a 1; Depends: b (<< 2) / b 1 / b 2");
    String option =
        apt.simulate("--solver lexcudf-apt install a")
            .err()
            .replaceFirst("(?s).*hides \\(b 1\\): (-o \\S+).*", "$1");
    assertEquals("+a=1 +b=1", apt.plan("--solver lexcudf-apt " + option + " install a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a 1 / a 2; Depends: b / a 3; Depends: gone / b 1  # apt-get install a=2     # install a=2  # +a=2 +b=1
          *e 1; Essential: yes / a 1; Conflicts: e          # apt-get install ... e-  # install a e- # +a=1 -e
          """)
  void theCommandOfAFixWorks(String packages, String printed, String typed, String plan)
      throws IOException {
    AptRoot apt = apt(packages);
    String refusal = apt.simulate("--solver lexcudf-apt install a").err();
    assertTrue(refusal.contains(": " + printed + "\n"), refusal);
    assertEquals(plan, apt.plan("--solver lexcudf-apt --allow-remove-essential " + typed));
  }

  @Test
  void recommendsFollowTheConfiguration() throws IOException {
    AptRoot apt = apt("a 1; Recommends: b / b 1");
    apt.write("etc/apt/apt.conf.d/lean", "APT::Install-Recommends \"false\";\n");
    assertEquals("+a=1", apt.plan("--solver lexcudf-apt install a"));
  }

  @Test
  void phasedUpdatesWaitExactlyWhereAptMakesThem() throws IOException {
    AptRoot apt =
        apt(
            IntStream.range(0, 200)
                .mapToObj(
                    i ->
                        "*p%1$d 1 / p%1$d 2.%1$d; Source: s%2$d; Phased-Update-Percentage: %3$d"
                            .formatted(i, i % 150, i / 2))
                .collect(Collectors.joining(" / ")));
    apt.addSuite("stable-security", "", "p0 1.5");
    String settings =
        "APT::Machine-ID \"0123456789abcdef0123456789abcdef\";\nDir::Bin::ischroot \"/bin/false\";\n";
    for (String more :
        List.of(
            "",
            "APT::Get::Never-Include-Phased-Updates \"true\";",
            "APT::Get::Always-Include-Phased-Updates \"true\";",
            "Dir::Bin::ischroot \"/bin/true\";")) {
      apt.write("etc/apt/apt.conf.d/phases", settings + more + "\n");
      String theirs = apt.plan("dist-upgrade");
      assertTrue(
          !more.isEmpty() || Range.open(60, 140).contains(theirs.split(" ", -1).length), theirs);
      assertEquals(theirs, apt.plan("--solver lexcudf-apt dist-upgrade"), more);
    }
  }

  @Test
  void sbuildsCallTakesFromExperimentalOnlyWhatIsNeeded() throws IOException {
    AptRoot apt =
        apt(
            "needs 1; Depends: new (>= 2), old, automake | automaken / new 1 / old 1 / automake 1 / automake-ancient 9; Provides: automaken");
    apt.addSuite("experimental", "NotAutomatic: yes\n", "new 2", "old 2");
    String documented =
        Files.readString(Path.of("docs/apt.md"))
            .replaceFirst("(?s).*(Dir::Bin::Solvers \"[^\"]*\";).*", "$1");
    Files.writeString(
        root.resolve("apt.conf"),
        documented.replace("/usr/", installed + "/usr/") + "\n",
        StandardOpenOption.APPEND);
    assertEquals(
        "+automake=1 +needs=1 +new=2 +old=1",
        apt.plan(
            "--solver aspcud -o APT::Solver::Strict-Pinning=false -o APT::Solver::aspcud::Preferences=-removed,-changed,-new,-count(solution,APT-Release:=/experimental/) --no-install-recommends install needs"));
  }
}
