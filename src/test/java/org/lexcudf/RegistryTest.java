package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.vdurmont.semver4j.Semver;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lexcudf.testing.RandomRegistry;
import org.lexcudf.testing.RandomRegistry.Asked;
import org.lexcudf.testing.RandomRegistry.Pkg;
import org.lexcudf.testing.Scenarios;

/** A program's own packages. {@link PluginManagerTest} holds the optimum. */
class RegistryTest {
  private static final int SEEDS = Integer.getInteger("seeds", 500);
  private static final Solver SOLVER = Solver.create();

  private static PackageManifest manifest(String name, String version) {
    return PackageManifest.of(name, version);
  }

  private static CudfProblem semantic(PackageManifest... manifests) {
    return PackageRegistry.semantic().addAll(List.of(manifests)).build();
  }

  private static Set<Pkg> state(Solution solution, RandomRegistry world) {
    return solution.packages().stream().map(world::find).collect(Collectors.toSet());
  }

  private static Explanation refusal(CudfProblem problem, String... installs) {
    return assertInstanceOf(
            Result.Unsatisfiable.class, SOLVER.solve(problem.ask(Wishes.none().install(installs))))
        .explanation();
  }

  @Test
  void thePremisesOfARefusalCannotHoldAndEachFixGivesTheBestPlanForItsWords() {
    int fixes = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      RandomRegistry world = RandomRegistry.random(random);
      Asked asked = world.randomRequest(random);
      CudfProblem problem = world.registry().build().ask(asked.wishes());
      if (!(SOLVER.solve(problem) instanceof Result.Unsatisfiable refused)) {
        continue;
      }
      Explanation explanation = refused.explanation();
      String context = "seed " + seed + "\n" + explanation;
      List<Predicate<Set<Pkg>>> premises =
          explanation.premises().stream()
              .map(premise -> meaning(premise, problem, world, asked))
              .toList();
      assertTrue(
          world.states().noneMatch(state -> premises.stream().allMatch(each -> each.test(state))),
          context);
      assertFalse(context.contains("--") || context.contains("%"), context);
      for (Explanation.Suggestion fix : explanation.suggestions()) {
        Asked changed = RandomRegistry.reread(fix.problem().orElseThrow().wishes(), asked);
        String lifted =
            fix.text()
                .replaceFirst("(?i).*?(lift \"pinned\" from (.*?)(, and [a-z]+ .*)?)?$", "$2");
        RandomRegistry freed =
            world.with(
                world.initial(),
                Sets.filter(world.pinned(), pkg -> !lifted.contains(pkg.toString())));
        Set<Pkg> state = state(fix.solution().orElseThrow(), world);
        assertTrue(freed.solves(changed, state), context);
        assertEquals(freed.optimum(changed), Optional.of(freed.costs(changed, state)), context);
        fixes++;
      }
    }
    assertTrue(fixes > SEEDS / 5, fixes + " fixes");
  }

  private static Predicate<Set<Pkg>> meaning(
      Explanation.Premise premise, CudfProblem problem, RandomRegistry world, Asked asked) {
    int index = premise.index();
    Pkg owner = premise.owner().map(problem::describe).map(world::find).orElse(null);
    return switch (premise.kind()) {
      case "install" -> state -> world.has(asked.install().get(index), state);
      case "remove" -> state -> !world.has(asked.remove().get(index), state);
      case "upgrade" -> state -> world.isUpgraded(asked.upgrade().get(index), state);
      case "keep" -> state -> !world.pinned().contains(owner) || state.contains(owner);
      case "depends" ->
          state ->
              !state.contains(owner)
                  || state.stream().anyMatch(owner.requires().get(index)::isMetBy);
      case "conflicts" ->
          state ->
              !state.contains(owner)
                  || !(index < owner.conflicts().size()
                      ? owner.clashes(owner.conflicts().get(index), state)
                      : owner.excludesOtherVersionsIn(state));
      default ->
          state ->
              !RandomRegistry.hasRivalVersions(
                  premise.text().replaceFirst("each version of (\\S+) .*", "$1"), state);
    };
  }

  @Test
  void installableCheckAndTheExportAgreeWithBruteForce() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = Scenarios.seeded(seed);
      RandomRegistry world = RandomRegistry.random(random);
      Asked asked = world.randomRequest(random);
      CudfProblem problem = world.registry().build().ask(asked.wishes());
      Set<Pkg> possible =
          world
              .states()
              .filter(RandomRegistry::isConsistent)
              .flatMap(Set::stream)
              .collect(Collectors.toSet());
      assertEquals(
          Sets.difference(Set.copyOf(world.packages()), possible),
          SOLVER.installable(problem).broken().stream()
              .map(each -> world.find(each.pkg()))
              .collect(Collectors.toSet()),
          "seed " + seed);

      List<PackageInfo> guess =
          problem.packages().stream().filter(unused -> random.nextInt(3) == 0).toList();
      String answer =
          guess.stream()
              .map(
                  pkg ->
                      "package: "
                          + pkg.id().name()
                          + "\nversion: "
                          + pkg.id().version()
                          + "\ninstalled: true\n\n")
              .collect(Collectors.joining());
      assertEquals(
          world.solves(asked, guess.stream().map(world::find).collect(Collectors.toSet())),
          SOLVER.check(problem, answer).isValid(),
          "seed " + seed);

      assertEquals(
          world.optimum(asked).isPresent(),
          SOLVER.solve(CudfProblem.parse(problem.toCudf())).best().isPresent(),
          "seed " + seed);
      assertEquals(
          world.optimum(asked),
          SOLVER
              .withCriteria(problem.defaultCriteria())
              .solve(problem)
              .best()
              .map(best -> world.costs(asked, state(best, world))),
          "seed " + seed);
    }
  }

  @Test
  void theOrderAndTheShorthandsAreThoseOfSemver4j() {
    Random random = Scenarios.seeded(1);
    List<String> versions =
        Stream.generate(
                () ->
                    random.nextInt(3)
                        + "."
                        + random.nextInt(3) * 5
                        + "."
                        + random.nextInt(3)
                        + Scenarios.pick(
                            random,
                            List.of(
                                "",
                                "",
                                "",
                                "-alpha",
                                "-alpha.1",
                                "-alpha.beta",
                                "-beta.2",
                                "-beta.11",
                                "-rc.1")))
            .limit(400)
            .distinct()
            .toList();
    CudfProblem problem =
        semantic(
            versions.stream().map(each -> manifest("a", each)).toArray(PackageManifest[]::new));
    assertEquals(
        versions.stream().sorted(Comparator.comparing(Semver::new)).toList(),
        Lists.transform(problem.packages(), PackageInfo::version));
    Predicate<String> isRelease = version -> !version.contains("-");
    for (String range :
        List.of(
            "^1.5.1",
            "^0.5.1",
            "^0.0.1",
            "^1",
            "^0.5",
            "^0.0",
            "^0",
            "~1.5.1",
            "~1.5",
            "~1",
            "1.x",
            "1.5.x",
            "*",
            ">=0.5.1 <2.0.0",
            "<0.5.0 || >2.5.1")) {
      assertEquals(
          versions.stream()
              .filter(isRelease)
              .filter(each -> new Semver(each, Semver.SemverType.NPM).satisfies(range))
              .collect(Collectors.toSet()),
          problem.packages("a " + range).stream()
              .map(PackageInfo::version)
              .filter(isRelease)
              .collect(Collectors.toSet()),
          range);
    }
  }

  @Test
  void oneVersionHasToMeetBothEndsOfARange() {
    CudfProblem problem =
        semantic(
            manifest("a", "1.0.0").requires("c >= 2, c < 3"),
            manifest("c", "1.0.0").coexisting(),
            manifest("c", "3.0.0-rc.1").coexisting(),
            manifest("c", "3.0.0").coexisting());
    assertTrue(
        refusal(problem, "a")
            .toString()
            .contains("but there is only c 1.0.0 and 3.0.0-rc.1..3.0.0"));
  }

  @Test
  void aFixNamesAPrereleaseOnlyIfNoReleaseWillDo() {
    CudfProblem problem = semantic(manifest("c", "3.0.0-rc.1"), manifest("c", "3.0.0"));
    assertEquals("Ask for c 3.0.0 instead", refusal(problem, "c ^2").suggestions().get(0).text());
  }

  /** So many providers are one group for the solver. */
  @Test
  void aFeatureWithVeryManyProvidersIsStillJudgedByItsVersions() {
    PackageRegistry registry =
        PackageRegistry.semantic()
            .add(manifest("user", "1").requires("api >= 2"))
            .add(manifest("any", "1").requires("api"));
    Map<Integer, Integer> sizes = Map.of(700, -2, 701, -1);
    for (int i = 0; i < 1200; i++) {
      registry.add(
          manifest("p" + i, "1")
              .provides("api", i % 2 == 0 ? "1" : "2")
              .conflicts("api")
              .property("size", sizes.getOrDefault(i, 0)));
    }
    Solver smallest = SOLVER.withCriteria("-sum(size),-new");
    CudfProblem problem = registry.build();
    assertEquals(
        "[any 1, p700 1]",
        smallest
            .solve(problem.ask(Wishes.none().install("any")))
            .best()
            .orElseThrow()
            .packages()
            .toString());
    assertEquals(
        "[p701 1, user 1]",
        smallest
            .solve(problem.ask(Wishes.none().install("user")))
            .best()
            .orElseThrow()
            .packages()
            .toString());
    assertTrue(refusal(problem, "p1", "p2").summary().contains("both install p1 and install p2"));
  }

  @Test
  void faultsNameThePackageAndTheCause() {
    Map<String, Executable> faults = new HashMap<>();
    faults.put(
        "package \"a 1.x\": \"1.x\" is no semantic version", () -> semantic(manifest("a", "1.x")));
    faults.put(
        "package \"a 1.0.0-\": \"1.0.0-\" is no semantic", () -> semantic(manifest("a", "1.0.0-")));
    faults.put("package \"a b 1\": \"a b\" is no name", () -> semantic(manifest("a b", "1")));
    faults.put(
        "package \"a 1\": in \"b 1.2\", \"1.2\" needs an operator",
        () -> semantic(manifest("a", "1").requires("b 1.2")));
    faults.put(
        "package \"a 1\": in \"b >=\", a limit such as",
        () -> semantic(manifest("a", "1").conflicts("b >=")));
    faults.put(
        "package \"a 1\": in \"b |\", a name is missing",
        () -> semantic(manifest("a", "1").optional("b |")));
    faults.put(
        "package \"a 1.0+b\" is there twice, since",
        () -> semantic(manifest("a", "1"), manifest("a", "1.0+b")));
    faults.put(
        "package \"a 1\": the property \"Size\" needs a name",
        () -> semantic(manifest("a", "1").property("Size", 1)));
    faults.put(
        "package \"a 1\": the property \"depends\" has a name that is reserved",
        () -> semantic(manifest("a", "1").property("depends", "b")));
    faults.put(
        "package \"a 1\": the property \"note\" has a line break",
        () -> semantic(manifest("a", "1").property("note", "x\ninstalled: true")));
    faults.put(
        "package \"b 1\": the property \"size\" is a number in one",
        () ->
            semantic(
                manifest("a", "1").property("size", 1),
                manifest("b", "1").property("size", "big")));
    faults.put(
        "the installed package \"a 2\" has no manifest",
        () -> PackageRegistry.semantic().add(manifest("a", "1")).installed("a", "2").build());
    faults.put(
        "package \"a one\": the comparator fails on the version \"one\"",
        () ->
            PackageRegistry.orderedBy(Comparator.comparing(Integer::valueOf))
                .add(manifest("a", "one"))
                .build());
    faults.put(
        "package \"a 1\": in \"b ^1\", ^ is only for semantic versions",
        () ->
            PackageRegistry.orderedBy(Comparator.naturalOrder())
                .add(manifest("a", "1").requires("b ^1"))
                .build());
    faults.put(
        "no package has or provides the name \"editro\"\nDid you mean \"editor\"?",
        () -> semantic(manifest("editor", "1")).ask(Wishes.none().install("editro")));
    faults.forEach(
        (start, building) -> {
          String message = assertThrows(InvalidInputException.class, building, start).getMessage();
          assertTrue(message.startsWith(start), message);
        });
  }
}
