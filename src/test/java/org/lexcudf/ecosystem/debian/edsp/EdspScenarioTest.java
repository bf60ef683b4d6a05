package org.lexcudf.ecosystem.debian.edsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.model.Installation;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.DebianWorld;
import org.lexcudf.testing.debian.DebianWorld.Pkg;

class EdspScenarioTest {
  private static Document read(String text, EdspScenario.Extent extent) {
    return EdspScenario.read(
            new ByteArrayInputStream(text.getBytes(UTF_8)),
            "scenario",
            extent,
            AptSettings::defaults,
            new Threads(1))
        .document(AptSettings.defaults());
  }

  private static String request(DebianWorld world, Random random) {
    Supplier<String> name = () -> Scenarios.pick(random, world.packages()).qualifiedName();
    return Scenarios.pick(
        random,
        List.of(
            "Install: " + name.get() + "\n",
            "Install: " + name.get() + " " + name.get() + "\nStrict-Pinning: no\n",
            "Install: " + name.get() + "\nRemove: " + name.get() + "\n",
            "Remove: " + name.get() + "\nAutoremove: yes\n",
            "Upgrade-All: yes\n",
            "Upgrade-All: yes\nForbid-New-Install: yes\nForbid-Remove: yes\n"));
  }

  /** What apt would be told, with the measures. */
  private static String answer(Document scenario, DebianWorld world) {
    SolveResult result = Documents.operations(scenario, null).solve();
    Installation solution = result.solution();
    if (solution == null) {
      return "no solution";
    }
    Set<Pkg> state = world.state(scenario.problem().universe(), solution);
    assertTrue(DebianWorld.isConsistent(state), () -> world.packagesFile() + state);
    return Documents.measures(result) + "\n" + Ecosystems.APT.solution(scenario, solution);
  }

  @Test
  void decodingOnlyWhatIsReachableGivesTheSameAnswer() {
    int seeds = Integer.getInteger("seeds", 1000);
    int solvedWithLess = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = Scenarios.seeded(seed);
      DebianWorld world = DebianWorld.random(random, 6 + seed % 20);
      String text = world.scenario(request(world, random));
      Document whole = read(text, EdspScenario.Extent.WHOLE);
      Document reachable = read(text, EdspScenario.Extent.REACHABLE);
      String expected = answer(whole, world);
      assertEquals(expected, answer(reachable, world), text);
      if (reachable.problem().universe().size() < whole.problem().universe().size()
          && !expected.equals("no solution")) {
        solvedWithLess++;
      }
    }
    assertTrue(solvedWithLess > seeds / 10, "only " + solvedWithLess);
  }
}
