package org.lexcudf.explain.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;
import org.lexcudf.model.request.Problem;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.DebianWorld;

/** A real run does not verify the greedy witnesses of installable and buildable, so this does. */
class VerifiedWitnessesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  /** How many of the subjects the witnesses hold, once the verifier has accepted each. */
  private static int verifiedSubjects(Archive archive, int seed) {
    Problem problem = archive.document().problem();
    BitSet chosen = (BitSet) archive.subjects().clone();
    chosen.andNot(archive.skipped());
    BitSet shown = new BitSet();
    GreedyWitnesses.find(
        archive.sketcher().orElseThrow().apply(Threads.usual(), new StopSignal()),
        problem.demands(),
        chosen,
        witness -> {
          BitSet members = new BitSet();
          Arrays.stream(witness).forEach(members::set);
          assertEquals(
              List.of(), Documents.faults(problem, new Installation(members)), "seed " + seed);
          shown.or(members);
        });
    shown.and(chosen);
    return shown.cardinality();
  }

  @Test
  void thoseOfPackagesPassForListsAndForScenarios() {
    int shown = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 4 + seed % 20);
      shown += verifiedSubjects(world.open().ecosystem().policy().archive(), seed);
      shown +=
          verifiedSubjects(Documents.open(world.scenario("")).ecosystem().policy().archive(), seed);
    }
    assertTrue(shown > 2 * SEEDS, shown + " packages");
  }

  @ParameterizedTest
  @CsvSource({"amd64, false", "amd64, true", "i386, false"})
  void thoseOfSourcesPass(String host, boolean firstAlternative) {
    SettingValues options =
        SettingValues.NONE
            .with(Setting.ARCHITECTURE, DebianWorld.NATIVE)
            .with(Setting.HOST_ARCHITECTURE, host)
            .with(Setting.FIRST_ALTERNATIVE, firstAlternative ? "true" : "");
    String tools = ControlFiles.stanzas("build-essential 1", "crossbuild-essential-i386 1");
    int shown = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      DebianWorld world = DebianWorld.random(random, 8 + seed % 20);
      Inputs inputs =
          Documents.building(
              Source.ofText("Sources", sources(world, random)),
              List.of(
                  Source.ofText("Packages", world.packagesFile()), Source.ofText("tools", tools)),
              options);
      Policy policy = Ecosystems.read(inputs, ReadOptions.defaults()).ecosystem().policy();
      shown += verifiedSubjects(policy.sources().orElseThrow(), seed);
    }
    assertTrue(shown > SEEDS / 4, shown + " sources");
  }

  private static String sources(DebianWorld world, Random random) {
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      sources.add(
          "s%d 1; Architecture: any; Build-Depends: %s | %s%s%s"
              .formatted(
                  i,
                  atom(world, random),
                  atom(world, random),
                  random.nextBoolean() ? "; Build-Depends-Indep: " + atom(world, random) : "",
                  random.nextBoolean() ? "; Build-Conflicts: " + atom(world, random) : ""));
    }
    return ControlFiles.stanzas(sources.toArray(String[]::new));
  }

  private static String atom(DebianWorld world, Random random) {
    return world.entry(random).name()
        + Scenarios.pick(random, List.of("", "", ":any", ":native"))
        + Scenarios.pick(random, List.of("", "", " (>= 1.0)", " (<< 1.0-2)"));
  }
}
