package org.lexcudf.ecosystem.p2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import com.google.common.collect.Maps;
import java.io.ByteArrayInputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.p2.Site.Iu;
import org.lexcudf.explain.Broken;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.BreakageText;
import org.lexcudf.report.Palette;
import org.lexcudf.report.Rendering;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.ExplanationChecker;
import org.lexcudf.testing.Scenarios;

/** Random repositories, against brute force over the rules and against p2's planner. */
class ResolutionTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  private static Source source(String xml) {
    return new Source("in", new ByteArrayInputStream(xml.getBytes(UTF_8)), null);
  }

  private static Operations ask(Site site) {
    Function<Boolean, List<String>> roots =
        strict ->
            Maps.filterValues(site.newRoots(), strict::equals).keySet().stream()
                .map(Iu::toString)
                .toList();
    Document document =
        Ecosystems.read(
                new Sources(
                    source(site.profile()),
                    List.of(source(site.repository())),
                    null,
                    Map.of("osgi.os", "linux")),
                ReadOptions.DEFAULT)
            .ecosystem()
            .ask(new WishList(roots.apply(true), List.of(), List.of(), roots.apply(false), false));
    return new Operations(
        document,
        Documents.task(document.problem(), document.ecosystem().defaultCriteria()),
        SolveListener.SILENT);
  }

  private static Set<Iu> units(Collection<Integer> packages, Site site, Operations operations) {
    Map<String, Iu> byLabel =
        Maps.uniqueIndex(site.units(), unit -> unit.toString().replace('/', ' '));
    return packages.stream()
        .map(pkg -> byLabel.get(operations.labels().pkg(pkg)))
        .collect(Collectors.toSet());
  }

  private static Optional<Set<Iu>> plan(Site site, Operations operations) {
    return Optional.ofNullable(operations.solve().solution())
        .map(solution -> units(solution.sorted(operations.labels().universe()), site, operations));
  }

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
            .check(operations.refute().refutation);
      }
      for (Rendering report :
          List.of(
              operations.plan(),
              operations.why(operations.document().ecosystem().parse("a")),
              operations.whyNot(operations.document().ecosystem().parse("b")))) {
        assertFalse(
            (report.text(Palette.NONE) + report.json() + report.picture()).contains("without/"),
            context);
      }
    }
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
      BreakageText report = operations.installable(List.of(), false);
      assertEquals(
          site.units().stream()
              .filter(unit -> new SiteRules(site.askingOnlyFor(unit)).optimum().isEmpty())
              .collect(Collectors.toSet()),
          units(Collections2.transform(report.byCause.values(), Broken::pkg), site, operations),
          seed + "\n" + site.repository());
      assertEquals(site.units().size(), report.total);
      assertFalse(report.text(Palette.NONE).contains("without/"));
    }
  }
}
