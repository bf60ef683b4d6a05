package org.lexcudf.ecosystem.debian.archive;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.CudfProblem;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.model.Installation;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;
import org.lexcudf.testing.debian.DebianWorld;
import org.lexcudf.testing.debian.DebianWorld.Dep;
import org.lexcudf.testing.debian.DebianWorld.Pkg;

/**
 * Random archives with Multi-Arch and Provides, against Debian's rules as {@link DebianWorld}
 * states them.
 */
class DebianArchiveTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  private static Document archive(DebianWorld world) {
    return world.open().ecosystem().policy().archive().document();
  }

  @Test
  void theVerifierAcceptsJustTheConsistentInstallations() {
    Multiset<Boolean> verdicts = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 4 + seed % 4);
      Universe universe = archive(world).problem().universe();
      for (Set<Pkg> state : world.states().toList()) {
        BitSet members = new BitSet();
        world.ids(universe, state::contains).forEach(members::set);
        boolean valid =
            Documents.faults(new Problem(universe, Request.EMPTY), new Installation(members))
                .isEmpty();
        assertEquals(DebianWorld.isConsistent(state), valid, () -> world.packagesFile() + state);
        verdicts.add(valid);
      }
    }
    assertTrue(
        verdicts.count(true) > 5 * SEEDS && verdicts.count(false) > 5 * SEEDS, verdicts.toString());
  }

  @Test
  void eachClauseHasTheCandidatesAndNearMissesThatItsTextMeans() {
    Multiset<NearMiss.Mismatch> seen = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 12);
      Problem problem = archive(world).problem();
      Universe universe = problem.universe();
      for (int pkg = 0; pkg < universe.size(); pkg++) {
        for (Fact.Kind kind : List.of(Fact.Kind.DEPENDS, Fact.Kind.CONFLICTS)) {
          int clauses =
              universe.matches(pkg, new Fact(kind, pkg, 0).clause().relation()).clauseCount();
          for (int index = 0; index < clauses; index++) {
            Fact fact = new Fact(kind, pkg, index);
            assertEquals(
                world.meaning(fact, problem),
                Set.copyOf(Ints.asList(fact.candidates(problem).packages())),
                world::packagesFile);
            if (kind == Fact.Kind.DEPENDS && !fact.origin(problem).text().contains("|")) {
              checkNearMisses(fact, problem, world, seen);
            }
          }
        }
      }
    }
    assertTrue(
        seen.count(NearMiss.Mismatch.VERSION) > 50
            && seen.count(NearMiss.Mismatch.ARCHITECTURE) > 50,
        seen.toString());
  }

  private static void checkNearMisses(
      Fact fact, Problem problem, DebianWorld world, Multiset<NearMiss.Mismatch> seen) {
    Universe universe = problem.universe();
    Dep dep = Dep.parse(fact.origin(problem).text());
    Set<Integer> offering = world.ids(universe, pkg -> pkg.offers(new Dep(dep.name(), "", "", 0)));
    List<NearMiss> misses = fact.origin(problem).nearMisses();
    assertEquals(
        Sets.difference(offering, world.meaning(fact, problem)),
        Set.copyOf(Lists.transform(misses, NearMiss::pkg)));
    for (NearMiss miss : misses) {
      DebianWorld.Pkg pkg = world.of(universe, miss.pkg());
      boolean hasVersion = pkg.offers(new Dep(dep.name(), "", ">=", 0));
      NearMiss.Mismatch byBound =
          hasVersion ? NearMiss.Mismatch.VERSION : NearMiss.Mismatch.UNVERSIONED;
      assertEquals(pkg.offers(dep) ? NearMiss.Mismatch.ARCHITECTURE : byBound, miss.mismatch());
      seen.add(miss.mismatch());
    }
  }

  @Test
  void installableFindsWhatBruteForceFinds() {
    int broken = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 4 + seed % 6);
      Set<String> essential =
          world.packages().stream()
              .filter(Pkg::essential)
              .map(Pkg::qualifiedName)
              .collect(toImmutableSet());
      Set<Pkg> expected = new HashSet<>(world.packages());
      world
          .states()
          .filter(
              state ->
                  state.stream().map(Pkg::qualifiedName).toList().containsAll(essential)
                      && DebianWorld.isConsistent(state))
          .forEach(expected::removeAll);

      Breakage breakage =
          Documents.operations(world.open(), "none")
              .installable(Optional.empty(), false)
              .parts()
              .get("");
      Universe universe = breakage.document().problem().universe();
      assertEquals(
          expected,
          breakage.broken().stream()
              .map(each -> world.of(universe, each.pkg()))
              .collect(toImmutableSet()),
          world::packagesFile);
      new ExplanationChecker(universe, world::meaning).check(breakage);
      broken += expected.size();
    }
    assertTrue(broken > SEEDS, "only " + broken);
  }

  @Test
  void faultsAreInDebiansWords() {
    CudfProblem problem =
        CudfProblem.parse(
            """
            Package: app
            Version: 1:2.0
            Architecture: amd64
            Depends: gone (>= 7) | lib_x:any
            Breaks: lib_x (<< 3~)

            Package: lib_x
            Version: 2.5
            Architecture: amd64

            Package: lib_x
            Version: 2.5
            Architecture: i386
            """);
    String answer =
        Stream.of("app%3aamd64", "lib%5fx%3aamd64", "lib%5fx%3ai386")
            .map(name -> "package: " + name + "\nversion: 1\ninstalled: true\n\n")
            .collect(Collectors.joining());
    assertEquals(
        List.of(
            "the request removes lib_x:i386, but lib_x:i386 2.5 is installed",
            "app 1:2.0 depends on gone (>= 7) | lib_x:any, but nothing installed matches it",
            "app 1:2.0 conflicts with lib_x (<< 3~), but lib_x 2.5 is installed",
            "lib_x 2.5 conflicts with lib_x of any other architecture (it is not Multi-Arch: same), but lib_x:i386 2.5 is installed"),
        Solver.create().check(problem.ask(Wishes.none().remove("lib_x:i386")), answer).faults());
  }
}
