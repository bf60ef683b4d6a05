package org.lexcudf.explain.fix;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.request.Fact;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.LayeredScenarios;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Need;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;

/** The fixes that people are shown, against brute force. */
class SuggestionsTest {
  private final Multiset<Concession.Kind> seen = HashMultiset.create();

  @Test
  void eachWorksGivesUpNoMoreThanItMustAndNamesTheNearestVersion() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 600); seed++) {
      Scenario scenario =
          LayeredScenarios.random(Scenarios.seeded(seed), 3 + seed % 2, 4 - seed % 2);
      List<List<Pkg>> states = scenario.states().filter(Scenario::isConsistent).toList();
      if (states.stream().noneMatch(scenario::isSolution)) {
        Refutation refutation = Refutation.of(Documents.task(scenario.problem(), "paranoid"));
        assertDoesNotThrow(
            () -> check(refutation.suggestions(), scenario, states),
            "seed "
                + seed
                + "\n"
                + scenario.text()
                + String.join("\n", new RefutationText(refutation).lines()));
      }
    }
    for (Concession.Kind kind :
        List.of(Concession.Kind.OTHER_VERSION, Concession.Kind.LIFT, Concession.Kind.DROP)) {
      assertTrue(seen.count(kind) > 20, seen.toString());
    }
  }

  private void check(Suggestions suggestions, Scenario scenario, List<List<Pkg>> states) {
    List<Suggestion> found = suggestions.found();
    assertFalse(suggestions.cutShort());
    assertTrue(Comparators.isInOrder(found, Comparator.comparing(Suggestion::rank)));
    for (Suggestion suggestion : found) {
      Fix fix = (Fix) suggestion;
      List<Concession> concessions = fix.concessions();
      Scenario fixed = after(concessions, scenario);
      assertFalse(fixed.install().isEmpty() && fixed.remove().isEmpty(), "it drops all");
      assertTrue(
          works(concessions, scenario, List.of(scenario.state(fix.solution().installation()))));
      for (Concession concession : concessions) {
        seen.add(concession.kind());
        List<Concession> others =
            concessions.stream().filter(other -> !other.equals(concession)).toList();
        assertFalse(works(others, scenario, states), "a concession is needless");
      }
      if (concessions.size() == 1 && concessions.get(0).kind() == Concession.Kind.OTHER_VERSION) {
        checkNearest(concessions.get(0), scenario, states);
      }
    }
    boolean canKeepAnEntry =
        states.stream()
            .anyMatch(
                state ->
                    scenario.install().stream().anyMatch(need -> Scenario.has(state, need))
                        || scenario.remove().stream().anyMatch(need -> !Scenario.has(state, need)));
    assertTrue(!found.isEmpty() || !canKeepAnEntry, "a fix is missed");
  }

  private static void checkNearest(
      Concession concession, Scenario scenario, List<List<Pkg>> states) {
    int index = concession.fact().index();
    Need asked = scenario.install().get(index);
    List<Pkg> versions =
        scenario.packages().stream().filter(pkg -> pkg.name().equals(asked.name())).toList();
    long chosen = distance(scenario.packages().get(concession.pkg()), asked, versions);
    for (Pkg other : versions) {
      List<Need> install = new ArrayList<>(scenario.install());
      install.set(index, exactly(other));
      Scenario changed = new Scenario(scenario.packages(), install, scenario.remove(), List.of());
      assertTrue(
          distance(other, asked, versions) >= chosen
              || states.stream().noneMatch(changed::isSolution),
          other + " is nearer");
    }
  }

  /** How many versions lie between a package and the nearest number that a bound admits. */
  private static long distance(Pkg pkg, Need bound, List<Pkg> versions) {
    return LongStream.range(0, 20)
        .filter(bound::admits)
        .map(
            admitted ->
                versions.stream()
                    .filter(
                        other ->
                            (other.version() - admitted) * (other.version() - pkg.version()) < 0)
                    .count())
        .min()
        .orElseThrow();
  }

  private static Need exactly(Pkg pkg) {
    return new Need(pkg.name(), "=", pkg.version());
  }

  private static Scenario after(List<Concession> concessions, Scenario scenario) {
    List<Need> install = new ArrayList<>(scenario.install());
    List<Need> remove = new ArrayList<>(scenario.remove());
    for (Concession concession : concessions) {
      Fact fact = concession.fact();
      if (fact.kind().isEntry()) {
        Need instead =
            concession.kind() == Concession.Kind.DROP
                ? null
                : exactly(scenario.packages().get(concession.pkg()));
        (fact.kind() == Fact.Kind.INSTALL ? install : remove).set(fact.index(), instead);
      }
    }
    install.removeIf(Objects::isNull);
    remove.removeIf(Objects::isNull);
    return new Scenario(scenario.packages(), install, remove, List.of());
  }

  private static boolean works(
      List<Concession> concessions, Scenario scenario, List<List<Pkg>> states) {
    Scenario fixed = after(concessions, scenario);
    List<Pkg> kept = new ArrayList<>(scenario.installed());
    concessions.stream()
        .filter(each -> each.kind() == Concession.Kind.LIFT)
        .forEach(each -> kept.remove(scenario.packages().get(each.fact().subject())));
    return states.stream()
        .anyMatch(
            state ->
                Scenario.isConsistent(state)
                    && fixed.install().stream().allMatch(need -> Scenario.has(state, need))
                    && fixed.remove().stream().noneMatch(need -> Scenario.has(state, need))
                    && kept.stream().allMatch(pkg -> Scenario.isKept(state, pkg)));
  }
}
