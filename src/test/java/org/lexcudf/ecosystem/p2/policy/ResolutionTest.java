package org.lexcudf.ecosystem.p2.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lexcudf.PlanReport;
import org.lexcudf.QuestionReport;
import org.lexcudf.Questions;
import org.lexcudf.Report;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.p2.policy.Site.Iu;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.plan.WhyNot;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.explain.survey.Broken;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.words.Labels;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;

/** Random repositories, against brute force over the rules and against p2's planner. */
class ResolutionTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  private static Operations ask(Site site) {
    Function<Boolean, List<String>> roots =
        strict ->
            Maps.filterValues(site.newRoots(), strict::equals).keySet().stream()
                .map(Iu::toString)
                .toList();
    Document document =
        Ecosystems.read(
            Documents.inputs(
                Source.ofText("profile", site.profile()),
                List.of(Source.ofText("site", site.repository())),
                null,
                Map.of("osgi.os", "linux")),
            ReadOptions.defaults());
    RequestText request =
        RequestText.NONE
            .with(RequestText.Part.INSTALL, roots.apply(true))
            .with(RequestText.Part.OPTIONAL, roots.apply(false));
    return Documents.operations(new RequestParser(document, false).replacing(request), null);
  }

  private static Set<Iu> units(Collection<Integer> packages, Site site, Operations operations) {
    Map<String, Iu> byLabel =
        Maps.uniqueIndex(site.units(), unit -> unit.toString().replace('/', ' '));
    return packages.stream()
        .map(pkg -> byLabel.get(Labels.of(operations.task().document()).pkg(pkg)))
        .collect(Collectors.toSet());
  }

  private static Optional<Set<Iu>> plan(Site site, Operations operations) {
    return Optional.ofNullable(operations.solve().solution())
        .map(
            solution ->
                units(solution.sorted(operations.task().problem().universe()), site, operations));
  }

  @Tag("long")
  @Test
  void plansAreOptimalAndExplanationsTrue() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Site site = Site.random(Scenarios.seeded(seed), seed % 2 == 0);
      SiteRules rules = new SiteRules(site);
      Operations operations = ask(site);
      Optional<Set<Iu>> plan = plan(site, operations);
      String context = seed + "\n" + site.repository() + site.installed() + site.roots() + plan;
      assertEquals(rules.optimum(), plan.map(rules::cost), context);
      assertTrue(plan.map(rules::isValid).orElse(true), context);
      if (plan.isEmpty()) {
        new ExplanationChecker(operations.task().problem().universe())
            .check((Refutation) operations.plan());
      }
      Naming naming = operations.task().document().naming();
      Questions questions = new Questions(operations);
      for (Report report :
          List.of(
              questions.plan(),
              questions.why(naming.parse("a")),
              questions.whyNot(naming.parse("b")))) {
        String picture =
            report instanceof PlanReport planned
                ? planned.toDot()
                : ((QuestionReport) report).toDot();
        assertFalse(
            (report + report.toJson() + picture).matches("(?s).*(without/|missing/|null ).*"),
            context);
      }
    }
  }

  @Test
  void theCudfOfAProblemHasItsOptimumUnderTheTextOfItsCriteria() {
    int withPatches = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Operations operations = ask(Site.random(Scenarios.seeded(seed), true));
      String cudf = operations.encode(ExportFormat.CUDF);
      assertEquals(
          Documents.measures(operations.solve()),
          Documents.measures(
              Documents.solve(Documents.problem(cudf), operations.task().criteria().text())),
          cudf);
      withPatches += cudf.contains("package: without/") ? 1 : 0;
    }
    assertTrue(withPatches > SEEDS / 10, "only " + withPatches);
  }

  @Test
  void whyNotFindsWhatAskingForTheUnitFinds() {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Operations operations = ask(Site.random(Scenarios.seeded(seed), seed % 2 == 0));
      Document document = operations.task().document();
      Requirement unit = document.naming().parse("b");
      if (operations.whyNot(unit) instanceof WhyNot whyNot && whyNot.with() != null) {
        SolveResult asked =
            Documents.operations(document.with(document.request().installing(unit)), null).solve();
        assertEquals(
            Optional.ofNullable(asked.solution()).map(Installation::toBitSet),
            whyNot.with().solution().map(solved -> solved.installation().toBitSet()),
            "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > SEEDS / 20, "only " + compared);
  }

  @Test
  void p2AgreesWhereverItsAnswerIsValid() throws ReflectiveOperationException {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      boolean patched = seed % 2 == 0;
      Site site = Site.random(Scenarios.seeded(seed), patched);
      SiteRules rules = new SiteRules(site);
      Optional<Set<Iu>> ours = plan(site, ask(site));
      Optional<Set<Iu>> theirs = Planner.plan(site);
      String context =
          seed + "\n" + site.repository() + site.installed() + site.roots() + ours + theirs;
      if (theirs.map(rules::isValid).orElse(true)) {
        compared++;
        assertEquals(theirs.isPresent(), ours.isPresent(), context);
        // Under a patch, p2 counts some optional requirements twice and others not at all.
        assertTrue(patched || theirs.map(rules::cost).equals(ours.map(rules::cost)), context);
      }
    }
    assertTrue(compared > SEEDS * 0.9, "only " + compared);
  }

  @Test
  void eachUnitIsJudgedWithItsOwnSlice() {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Site site = Site.random(Scenarios.seeded(seed), seed % 2 == 0);
      Operations operations = ask(site);
      Breakage report = operations.installable(Optional.empty(), false).parts().get("");
      assertEquals(
          site.units().stream()
              .filter(unit -> new SiteRules(site.askingOnlyFor(unit)).optimum().isEmpty())
              .collect(Collectors.toSet()),
          units(
              Stream.concat(report.broken().stream(), report.notAlone().stream())
                  .map(Broken::pkg)
                  .toList(),
              site,
              operations),
          seed + "\n" + site.repository());
      assertEquals(site.units().size(), report.total());
      new ExplanationChecker(report.document().problem().universe()).check(report);
    }
  }

  @Test
  void aUnitIsBrokenOnlyIfNoSetOfRootsInstallsIt() {
    int notAlone = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Site site = Site.random(Scenarios.seeded(seed), seed % 2 == 0);
      Set<Iu> installable = new HashSet<>();
      for (Set<Iu> roots : Sets.powerSet(ImmutableSet.copyOf(site.units()))) {
        if (!installable.containsAll(roots)
            && new SiteRules(
                    new Site(site.units(), Set.of(), Map.of(), Maps.toMap(roots, unit -> true)))
                .isValid(roots)) {
          installable.addAll(roots);
        }
      }
      Operations operations = ask(site);
      Breakage report = operations.installable(Optional.empty(), false).parts().get("");
      assertEquals(
          Sets.difference(Set.copyOf(site.units()), installable),
          units(Collections2.transform(report.broken(), Broken::pkg), site, operations),
          seed + "\n" + site.repository());
      notAlone += report.notAlone().size();
    }
    assertTrue(notAlone > 0);
  }
}
