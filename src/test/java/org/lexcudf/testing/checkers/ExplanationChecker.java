package org.lexcudf.testing.checkers;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.cudf.CudfOrigin;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.cudf.Item;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.argument.Step;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.core.Statement;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.explain.fix.Suggestion;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.explain.survey.Broken;
import org.lexcudf.model.Choice;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Checks an argument as a solution is checked: each claim against the packages' own fields in the
 * unsliced problem, and all of them together by Sat4j. It shares no logic with the search.
 */
public final class ExplanationChecker {
  /** A package's offer of a name; no version stands for all. */
  private record Offer(int pkg, Long version) {}

  private final Universe universe;
  private final BiFunction<Fact, Problem, Set<Integer>> meaning;
  private final ListMultimap<String, Offer> offers = ArrayListMultimap.create();
  private final SetMultimap<String, Integer> versions = HashMultimap.create();

  /**
   * For CUDF, whose items it matches by itself. Other formats' candidates are taken as they are.
   */
  public ExplanationChecker(Universe universe) {
    this(universe, (fact, problem) -> Set.copyOf(Ints.asList(fact.candidates(problem).packages())));
  }

  /**
   * The meaning tells, for another format than CUDF, which packages a relation or an entry means.
   */
  public ExplanationChecker(Universe universe, BiFunction<Fact, Problem, Set<Integer>> meaning) {
    this.universe = universe;
    this.meaning = meaning;
    for (int pkg = 0; pkg < universe.size(); pkg++) {
      String name = universe.identity(pkg).qualifiedName();
      offers.put(name, new Offer(pkg, universe.version(pkg)));
      versions.put(name, pkg);
      for (Item item : provides(pkg)) {
        offers.put(
            item.name(), new Offer(pkg, item.relation() == Relation.ANY ? null : item.version()));
      }
    }
  }

  private List<Item> provides(int pkg) {
    return universe.packages() instanceof CudfPackages cudf
        ? cudf.formula(pkg, Property.PROVIDES).items()
        : List.of();
  }

  private Set<Integer> versionsOf(int pkg) {
    return versions.get(universe.identity(pkg).qualifiedName());
  }

  private Set<Integer> matching(Requirement requirement) {
    return requirement.origin() instanceof CudfOrigin origin
        ? matching(origin.items())
        : Set.copyOf(Ints.asList(requirement.candidates().packages()));
  }

  public void check(Refutation refutation) {
    Problem problem = refutation.problem();
    check(refutation.argument(), problem);
    for (Core further : refutation.obstacles().cores()) {
      assertFalse(
          further.facts().containsAll(refutation.core().facts()), "an obstacle is repeated");
      check(Argument.of(further, problem), problem);
    }
    for (Suggestion fix : refutation.suggestions().found()) {
      assertEquals(
          List.of(), Documents.faults(fix.fixed().problem(), fix.solution().installation()));
    }
  }

  public void check(Argument argument, Problem problem) {
    Core core = argument.core();
    List<Claim> claims =
        Step.inOrder(argument.roots()).stream()
            .flatMap(step -> Stream.concat(Stream.of(step.claim()), step.singleVersions().stream()))
            .toList();
    List<Fact> stated = claims.stream().flatMap(claim -> claim.facts().stream()).toList();
    assertEquals(stated.size(), Set.copyOf(stated).size(), "a fact stands twice");
    assertEquals(
        ImmutableSet.copyOf(Iterables.concat(core.facts(), Iterables.concat(core.ranges()))),
        Set.copyOf(stated));
    claims.forEach(claim -> checkClaim(claim, problem));
    new StepChecker(argument, (some, present, absent) -> canHold(some, present, absent, problem))
        .check();
    assertFalse(
        canHold(claims, List.of(), Set.of(), problem), "the steps do not rule the request out");
  }

  /** Checks the reason of each broken package, and that the reasons end in obstacles. */
  public void check(Breakage breakage) {
    Problem problem = breakage.document().problem();
    Set<Integer> proven = new HashSet<>();
    List<Claim> waiting = new ArrayList<>();
    for (Broken each : Iterables.concat(breakage.broken(), breakage.unjudged().values())) {
      if (each.proof() instanceof Broken.ByDependency dependency) {
        checkClaim(dependency.claim(), problem);
        assertTrue(dependency.claim().subjects().contains(each.pkg()));
        waiting.add(dependency.claim());
      } else {
        Refutation refutation = ((Broken.ByRefutation) each.proof()).refutation();
        assertTrue(
            Iterables.getLast(refutation.problem().demands()).packages().contains(each.pkg()));
        check(refutation);
        proven.add(each.pkg());
      }
    }
    // A package may rest on others that are broken, but not in a circle.
    while (!waiting.isEmpty()) {
      List<Claim> ready =
          waiting.stream().filter(claim -> proven.containsAll(claim.targets().packages())).toList();
      assertFalse(ready.isEmpty(), "some reasons lead to no obstacle");
      ready.forEach(claim -> proven.addAll(claim.subjects().packages()));
      waiting.removeAll(new HashSet<>(ready));
    }
  }

  private void checkClaim(Claim claim, Problem problem) {
    Set<Integer> targets = set(claim.targets());
    Set<Integer> allMeant = new HashSet<>();
    for (Statement statement : claim.statements()) {
      Set<Integer> meant = meant(statement, problem);
      assertEquals(meant, set(statement.targets()), statement.facts() + " is misquoted");
      assertTrue(!claim.excludes() || meant.equals(targets), "a conflict is overstated");
      allMeant.addAll(meant);
    }
    assertEquals(allMeant, targets);
    checkNearMisses(claim, problem);
    Set<Integer> subjects = new HashSet<>();
    for (Fact fact : claim.facts()) {
      assertEquals(
          switch (fact.kind()) {
            case REMOVE, CONFLICTS, EXCLUSIVE -> true;
            case PREFER -> fact.preference(problem).formula().items(true).isEmpty();
            case DEMAND -> !problem.demands().get(fact.index()).present();
            default -> false;
          },
          claim.excludes());
      if (fact.kind().isRelation()) {
        assertEquals(
            Lists.transform(
                fact.clause().conditions(problem.universe()),
                each -> VersionSet.of(problem.universe(), each)),
            claim.conditions());
      }
      if (fact.kind().hasPackage()) {
        subjects.add(fact.subject());
      }
    }
    assertEquals(subjects, set(claim.subjects()));
    if (claim.kind() == Fact.Kind.EXCLUSIVE) {
      checkOneAtATime(targets, problem);
    }
  }

  private void checkOneAtATime(Set<Integer> packages, Problem problem) {
    for (int pkg : packages) {
      assertTrue(
          Sets.union(excludedBy(pkg, problem), Set.of(pkg)).containsAll(packages),
          universe.identity(pkg) + " can be installed beside another version");
    }
  }

  /** Two ends are a range only if they have one owner, and one package has to meet both. */
  private Set<Integer> meant(Statement statement, Problem problem) {
    Set<Integer> lower = meant(statement.first(), problem);
    if (statement.facts().size() == 1) {
      return lower;
    }
    Fact last = Iterables.getOnlyElement(statement.facts().subList(1, statement.facts().size()));
    assertEquals(
        new Fact(last.kind(), last.subject(), statement.first().index()), statement.first());
    Set<Integer> upper = meant(last, problem);
    checkOneAtATime(Sets.union(lower, upper), problem);
    return Sets.intersection(lower, upper);
  }

  private Set<Integer> meant(Fact fact, Problem problem) {
    return switch (fact.kind()) {
      case INSTALL, REMOVE, UPGRADE, DEPENDS, CONFLICTS ->
          fact.origin(problem) instanceof CudfOrigin origin
              ? matching(origin.items())
              : meaning.apply(fact, problem);
      case PREFER ->
          fact.preference(problem).formula().items(!fact.excludes(problem)).stream()
              .flatMap(item -> matching(item).stream())
              .collect(toImmutableSet());
      case EXCLUSIVE -> versionsOf(universe.versionAt(fact.subject(), 0));
      case DEMAND -> Set.copyOf(problem.demands().get(fact.index()).packages());
      case KEEP ->
          kept(fact.subject(), problem).stream().flatMap(Set::stream).collect(toImmutableSet());
    };
  }

  private void checkNearMisses(Claim claim, Problem problem) {
    if (claim.isUnmatched()
        && (claim.kind().isEntry() || claim.kind().isRelation())
        && claim.first().origin(problem) instanceof CudfOrigin) {
      List<Item> anyVersion =
          claim.facts().stream()
              .flatMap(fact -> fact.origin(problem).names().stream())
              .map(Item::any)
              .toList();
      assertEquals(
          matching(anyVersion),
          Set.copyOf(Lists.transform(claim.nearMisses(problem), NearMiss::pkg)));
    }
  }

  private Set<Integer> excludedBy(int pkg, Problem problem) {
    return IntStream.range(0, problem.universe().matches(pkg, Property.CONFLICTS).clauseCount())
        .mapToObj(index -> meant(new Fact(Fact.Kind.CONFLICTS, pkg, index), problem))
        .flatMap(Set::stream)
        .collect(toImmutableSet());
  }

  private List<Offer> offersUpgradedBy(Fact upgrade, Problem problem) {
    if (upgrade.origin(problem) instanceof CudfOrigin origin) {
      return offers.get(origin.names().get(0));
    }
    return meant(upgrade, problem).stream()
        .limit(1)
        .flatMap(pkg -> offers.get(universe.identity(pkg).qualifiedName()).stream())
        .toList();
  }

  /** A keep needs one package of each set. */
  private List<Set<Integer>> kept(int pkg, Problem problem) {
    assertTrue(universe.isInstalled(pkg));
    return switch (problem.universe().keep(pkg).extent()) {
      case VERSION -> List.of(Set.of(pkg));
      case PACKAGE -> List.of(versionsOf(pkg));
      case FEATURE -> provides(pkg).stream().map(item -> matching(List.of(item))).toList();
      case NONE -> throw new AssertionError(universe.identity(pkg) + " has no keep");
    };
  }

  private Set<Integer> matching(List<Item> items) {
    Set<Integer> matches = new HashSet<>();
    for (Item item : items) {
      Scenario.Need need = new Scenario.Need(item.name(), item.relation().symbol(), item.version());
      offers.get(item.name()).stream()
          .filter(offer -> offer.version() == null || need.admits(offer.version()))
          .forEach(offer -> matches.add(offer.pkg()));
    }
    return matches;
  }

  /**
   * Whether the claims can hold with a package of each present set, and with none of the absent.
   */
  private boolean canHold(
      List<Claim> claims, List<Set<Integer>> present, Set<Integer> absent, Problem problem) {
    ISolver solver = SolverFactory.newDefault();
    solver.newVar(universe.size());
    try {
      for (Claim claim : claims) {
        add(claim, problem, solver);
      }
      for (Set<Integer> options : present) {
        solver.addClause(clause(Set.of(), options));
      }
      for (int pkg : absent) {
        solver.addClause(clause(Set.of(pkg), Set.of()));
      }
      return solver.isSatisfiable();
    } catch (ContradictionException e) {
      return false;
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private void add(Claim claim, Problem problem, ISolver solver) throws ContradictionException {
    Set<Integer> targets = set(claim.targets());
    if (claim.kind() == Fact.Kind.EXCLUSIVE) {
      solver.addAtMost(clause(Set.of(), targets), 1);
    } else if (claim.kind() == Fact.Kind.PREFER) {
      solver.addClause(
          new VecInt(new int[] {met(claim.first().preference(problem).formula(), solver)}));
    } else if (claim.kind() == Fact.Kind.KEEP) {
      for (Set<Integer> options : kept(claim.first().subject(), problem)) {
        solver.addClause(clause(Set.of(), options));
      }
    } else {
      List<List<Integer>> needs =
          new ArrayList<>(Lists.transform(claim.conditions(), VersionSet::packages));
      if (!claim.subjects().isEmpty()) {
        needs.add(claim.subjects().packages());
      }
      for (List<Integer> binding : Lists.cartesianProduct(needs)) {
        Set<Integer> condition = Set.copyOf(binding);
        Set<Integer> subject =
            claim.subjects().isEmpty() ? Set.of() : Set.of(Iterables.getLast(binding));
        for (int target :
            claim.excludes() ? Sets.difference(targets, subject) : Set.<Integer>of()) {
          solver.addClause(clause(Sets.union(condition, Set.of(target)), Set.of()));
        }
        if (!claim.excludes()) {
          solver.addClause(clause(condition, targets));
        }
      }
    }
    if (claim.kind() == Fact.Kind.UPGRADE) {
      addSingleVersion(offersUpgradedBy(claim.first(), problem), solver);
    }
  }

  /** A literal for the formula's being met at all, where "else" is just "or". */
  private int met(Choice formula, ISolver solver) throws ContradictionException {
    VecInt parts =
        formula.item() == null ? new VecInt() : clause(Set.of(), matching(formula.item()));
    int sign = formula.operator() == Choice.Operator.AND ? -1 : 1;
    for (Choice part : formula.parts()) {
      parts.push(sign * met(part, solver));
    }
    int any = solver.nextFreeVarId(true);
    for (int i = 0; i < parts.size(); i++) {
      solver.addClause(new VecInt(new int[] {-parts.get(i), any}));
    }
    solver.addClause(parts.push(-any));
    return formula.operator() == Choice.Operator.NOT ? -any : sign * any;
  }

  private void addSingleVersion(List<Offer> all, ISolver solver) throws ContradictionException {
    for (Offer offer : all) {
      for (Offer other : all) {
        boolean unversioned = offer.version() == null || other.version() == null;
        if (universe.isInstalled(other.pkg())
            && (unversioned || offer.version() < other.version())) {
          solver.addClause(clause(Set.of(offer.pkg()), Set.of()));
        } else if (unversioned || !offer.version().equals(other.version())) {
          solver.addClause(clause(ImmutableSet.of(offer.pkg(), other.pkg()), Set.of()));
        }
      }
    }
  }

  private static VecInt clause(Set<Integer> absent, Set<Integer> present) {
    return new VecInt(
        IntStream.concat(
                absent.stream().mapToInt(pkg -> -pkg - 1),
                present.stream().mapToInt(pkg -> pkg + 1))
            .toArray());
  }

  static Set<Integer> set(VersionSet packages) {
    return Set.copyOf(packages.packages());
  }
}
