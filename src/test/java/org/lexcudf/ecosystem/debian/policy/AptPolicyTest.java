package org.lexcudf.ecosystem.debian.policy;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.PlanReport;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.fix.Concession;
import org.lexcudf.explain.fix.Fix;
import org.lexcudf.explain.plan.WhyNot;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.operation.Operations;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;
import org.lexcudf.testing.debian.DebianWorld;
import org.lexcudf.testing.debian.DebianWorld.Dep;
import org.lexcudf.testing.debian.DebianWorld.Pkg;
import org.lexcudf.testing.debian.PinnedWorld;

/** Requests on random systems with holds and Essential packages, against brute force. */
class AptPolicyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 600);

  /** A request on a world, with what it allows. */
  private record Case(DebianWorld world, List<Dep> install, List<Dep> remove) {
    static Case random(int seed) {
      Random random = Scenarios.seeded(seed);
      DebianWorld world = DebianWorld.random(random, 5 + seed % 5);
      return new Case(
          world,
          Stream.generate(() -> world.entry(random)).limit(1 + random.nextInt(4) / 3).toList(),
          Stream.generate(() -> world.entry(random)).limit(random.nextInt(3) / 2).toList());
    }

    PinnedWorld pinned() {
      return new PinnedWorld(world, Set.copyOf(world.installed()), install, true);
    }

    Document document() {
      Document lists = world.open();
      RequestText text =
          RequestText.NONE
              .with(RequestText.Part.INSTALL, Lists.transform(install, Dep::toString))
              .with(RequestText.Part.REMOVE, Lists.transform(remove, Dep::toString));
      return new RequestParser(lists, false).replacing(text);
    }

    /**
     * Only an entry with the package's own name, which nothing settles but a change of that
     * package, overrides its keeps.
     */
    boolean names(Pkg installed) {
      return remove.stream()
              .anyMatch(
                  entry ->
                      entry.name().equals(installed.name())
                          && world.meantBy(entry).contains(installed))
          || install.stream()
              .filter(entry -> entry.name().equals(installed.name()))
              .map(pinned()::meantBy)
              .filter(meant -> meant.size() == 1 || !(meant.isEmpty() || meant.contains(installed)))
              .anyMatch(
                  meant ->
                      meant.stream()
                          .allMatch(pkg -> pkg.qualifiedName().equals(installed.qualifiedName())));
    }

    /** For apt, a package is Essential if any of its versions is. */
    boolean isEssential(Pkg pkg) {
      return world.packages().stream()
          .anyMatch(
              other -> other.essential() && other.qualifiedName().equals(pkg.qualifiedName()));
    }

    /** The keeps that a state breaks, each as a fix words it. */
    Set<String> brokenKeeps(Set<Pkg> state) {
      Set<String> broken = new HashSet<>();
      for (Pkg pkg : world.installed()) {
        if (!names(pkg) && pkg.state() == DebianWorld.State.HELD && !state.contains(pkg)) {
          broken.add("Hold: yes of " + pkg);
        }
        if (!names(pkg) && isEssential(pkg) && !has(state, pkg.qualifiedName())) {
          broken.add("Essential: yes of " + pkg);
        }
      }
      return broken;
    }

    boolean meetsEntries(Set<Pkg> state) {
      return state.stream().allMatch(pinned()::allows)
          && install.stream()
              .noneMatch(entry -> Collections.disjoint(pinned().meantBy(entry), state))
          && remove.stream().allMatch(entry -> Collections.disjoint(world.meantBy(entry), state));
    }

    boolean isSolvedBy(Set<Pkg> state) {
      return DebianWorld.isConsistent(state) && meetsEntries(state) && brokenKeeps(state).isEmpty();
    }

    long removed(Set<Pkg> state) {
      return world.installed().stream().filter(pkg -> !has(state, pkg.qualifiedName())).count();
    }

    /** The names that are removed, and then those that change. */
    long[] paranoid(Set<Pkg> state) {
      return new long[] {
        removed(state),
        world.packages().stream()
            .filter(pkg -> pkg.isInstalled() != state.contains(pkg))
            .map(Pkg::qualifiedName)
            .distinct()
            .count()
      };
    }

    @Override
    public String toString() {
      return "install "
          + install
          + ", remove "
          + remove
          + "\n"
          + world.packagesFile()
          + "----\n"
          + world.statusFile();
    }
  }

  private static boolean has(Set<Pkg> state, String qualifiedName) {
    return state.stream().anyMatch(pkg -> pkg.qualifiedName().equals(qualifiedName));
  }

  @Test
  void plansAreOptimalAndLeaveAloneWhatIsHeldOrEssential() {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      Case asked = Case.random(seed);
      Optional<long[]> optimum =
          asked
              .world()
              .states()
              .filter(asked::isSolvedBy)
              .map(asked::paranoid)
              .min(Arrays::compare);
      Document document = asked.document();
      for (String criteria : Arrays.asList("paranoid", null)) {
        Installation solution = Documents.operations(document, criteria).solve().solution();
        assertEquals(optimum.isPresent(), solution != null, asked::toString);
        if (solution != null) {
          Set<Pkg> state = asked.world().state(document.problem().universe(), solution);
          assertTrue(asked.isSolvedBy(state), asked::toString);
          // Without apt's marks every package is manual, so the policy too starts with the fewest
          // removals.
          assertEquals(optimum.get()[0], asked.removed(state), asked::toString);
          assertTrue(
              criteria == null || Arrays.equals(optimum.get(), asked.paranoid(state)),
              asked::toString);
        }
      }
      seen.add(optimum.isPresent() ? "solved" : "impossible");
    }
    assertTrue(
        seen.count("solved") > SEEDS / 4 && seen.count("impossible") > SEEDS / 4, seen.toString());
  }

  @Test
  void argumentsAreTrueAndEachFixSolvesTheRequestThatItLeaves() {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Case asked = Case.random(seed);
      if (Documents.operations(asked.document(), null).plan() instanceof Refutation refutation) {
        Universe universe = refutation.problem().universe();
        assertDoesNotThrow(
            () -> new ExplanationChecker(universe, asked.pinned()::meaning).check(refutation),
            asked::toString);
        for (Fix fix : Iterables.filter(refutation.suggestions().found(), Fix.class)) {
          if (fix.concessions().stream().allMatch(each -> each.entry() == null)) {
            checkFix(fix, asked);
            fix.concessions().forEach(each -> seen.add(each.fact().kind().toString()));
          }
        }
      }
    }
    assertTrue(seen.count("keep") > 20 && seen.count("install") > 100, seen.toString());
  }

  private static void checkFix(Fix fix, Case asked) {
    List<Dep> install = new ArrayList<>(asked.install());
    List<Dep> remove = new ArrayList<>(asked.remove());
    Set<String> lifted = new HashSet<>();
    Universe universe = fix.concessions().get(0).document().problem().universe();
    for (Concession concession : fix.concessions()) {
      Fact fact = concession.fact();
      Problem problem = concession.document().problem();
      switch (fact.kind()) {
        case INSTALL -> install.set(fact.index(), null);
        case REMOVE -> remove.set(fact.index(), null);
        default ->
            lifted.add(
                problem.universe().keep(fact.subject()).origin()
                    + " of "
                    + asked.world().of(universe, fact.subject()));
      }
    }
    Case left =
        new Case(
            asked.world(),
            install.stream().filter(Objects::nonNull).toList(),
            remove.stream().filter(Objects::nonNull).toList());
    Set<Pkg> state = asked.world().state(universe, fix.solution().installation());
    assertTrue(
        DebianWorld.isConsistent(state)
            && left.meetsEntries(state)
            && lifted.containsAll(left.brokenKeeps(state)),
        asked::toString);
  }

  private static Optional<Set<Pkg>> plan(Document document, DebianWorld world) {
    return Optional.ofNullable(Documents.operations(document, null).solve().solution())
        .map(solution -> world.state(document.problem().universe(), solution));
  }

  @Test
  void whyNotFindsWhatInstallingFinds() {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Case base = Case.random(seed);
      Dep more = base.world().entry(Scenarios.seeded(-seed));
      Document document = base.document();
      if (Documents.operations(document, null).whyNot(document.naming().parse(more.toString()))
              instanceof WhyNot whyNot
          && whyNot.with() != null) {
        Case both =
            new Case(
                base.world(),
                Stream.concat(base.install().stream(), Stream.of(more)).toList(),
                base.remove());
        assertEquals(
            plan(both.document(), base.world()),
            whyNot
                .with()
                .solution()
                .map(
                    solved ->
                        base.world().state(document.problem().universe(), solved.installation())),
            both::toString);
        compared++;
      }
    }
    assertTrue(compared > SEEDS / 10, "only " + compared);
  }

  @Test
  void aPreferenceForAPackageIsPlannedAsItsInstallationIsButOverridesNothing() {
    Multiset<Boolean> moves = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      Case random = Case.random(seed);
      Case installing = new Case(random.world(), random.install().subList(0, 1), List.of());
      Document lists = random.world().open();
      Document preferring =
          lists.preferring(
              new RequestParser(lists, false)
                  .preferences(List.of(installing.install().get(0).toString())));
      Dep entry = installing.install().get(0);
      Optional<Set<Pkg>> preferred = plan(preferring, random.world());
      Case idle = new Case(random.world(), List.of(), List.of());
      assertTrue(
          preferred
              .map(state -> DebianWorld.isConsistent(state) && idle.brokenKeeps(state).isEmpty())
              .orElse(true),
          installing::toString);
      // A preference moves no installed package to its candidate, and no candidate to another
      // version.
      boolean movesAVersion =
          random.world().meantBy(entry).stream()
              .anyMatch(
                  pkg ->
                      !entry.operator().isEmpty()
                          || random.world().installed().stream()
                              .anyMatch(old -> old.name().equals(pkg.name())));
      if (!movesAVersion) {
        assertEquals(
            Documents.measures(Documents.operations(installing.document(), null).solve()),
            Documents.measures(Documents.operations(preferring, null).solve()),
            installing::toString);
      }
      moves.add(movesAVersion);
    }
    assertTrue(moves.count(true) > 2 && moves.count(false) > SEEDS / 5, moves.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Install: p0:amd64\n",
        "Upgrade-All: yes\n",
        "Upgrade: yes\n",
        "Preferences: -new\n"
      })
  void theTextOfThePolicysCriteriaMeansTheSameCriteria(String request) {
    Document scenario =
        Documents.open(DebianWorld.random(Scenarios.seeded(0), 8).scenario(request));
    RequestText upgrade = RequestText.NONE.with(RequestText.Part.UPGRADE, List.of("p1"));
    for (Document document :
        List.of(scenario, new RequestParser(scenario, false).replacing(upgrade))) {
      Criteria typed = document.interpretation().criteria().usual().get();
      Function<Term, Term> unlabelled =
          term -> new Term(term.name(), term.quantity(), term.factor());
      assertEquals(
          Criteria.parse(typed.text()).terms(), typed.terms().stream().map(unlabelled).toList());
    }
  }

  @Test
  void theCudfOfAProblemHasItsOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case asked = Case.random(seed);
      // A package that stands in for an entry with alternatives would count as new, so new names
      // are not counted.
      String criteria =
          "-removed,-versionchanged,-nunsat[new-recommends,true],-sum(solution,unpinned),-sum(new,foreign)";
      Operations operations = Documents.operations(asked.document(), criteria);
      assertEquals(
          Documents.measures(operations.solve()),
          Documents.measures(
              Documents.solve(Documents.problem(operations.encode(ExportFormat.CUDF)), criteria)),
          asked::toString);
    }
  }

  @Test
  void aPlanHasPlainLabelsAndJsonHasTheCriteriaToo() {
    CudfProblem problem =
        CudfProblem.parse("Package: app\nVersion: 1\nArchitecture: amd64\n")
            .ask(Wishes.none().install("app"));
    PlanReport plan = Solver.create().plan(problem);
    assertTrue(
        plan.toString().endsWith("1 to install.\n  new packages  1  optimal\n"), plan::toString);
    assertFalse(plan.toString().matches("(?s).*[\\[(].*"), plan::toString);
    assertTrue(
        plan.toJson()
            .matches(
                "(?s).*\"criterion\": \"-sum\\(removed,manual\\)\",\\s*\"label\": \"manual packages removed\".*"));
  }
}
