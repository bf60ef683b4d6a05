package org.lexcudf.explain.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.ControlFiles;
import org.lexcudf.testing.debian.DebianWorld;
import org.lexcudf.testing.debian.DebianWorld.Pkg;

/** No verifier sees these witnesses in a real run, so each is checked here. */
class GreedyWitnessesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  private static List<int[]> witnesses(Archive archive) {
    List<int[]> found = new ArrayList<>();
    GreedyWitnesses.find(
        archive.sketcher().orElseThrow().apply(Threads.usual(), new StopSignal()),
        archive.document().problem().demands(),
        archive.subjects(),
        found::add);
    return found;
  }

  /** How many packages the witnesses hold between them, once the verifier has accepted each. */
  private static int verifiedCount(Document document) {
    Archive archive = document.ecosystem().policy().archive();
    BitSet shown = new BitSet();
    for (int[] witness : witnesses(archive)) {
      BitSet members = new BitSet();
      Arrays.stream(witness).forEach(members::set);
      assertEquals(
          List.of(), Documents.faults(archive.document().problem(), new Installation(members)));
      shown.or(members);
    }
    return shown.cardinality();
  }

  private static Document archiveOf(Stream<String> packages) {
    return Documents.open(ControlFiles.stanzas(packages.toArray(String[]::new)));
  }

  private static Set<String> brokenNames(Document document) {
    Breakage breakage =
        Documents.operations(document, "none").installable(Optional.empty(), false).parts().get("");
    Universe universe = breakage.document().problem().universe();
    return breakage.broken().stream()
        .map(each -> universe.identity(each.pkg()).name())
        .collect(Collectors.toSet());
  }

  @Test
  void eachIsConsistentByDebiansRulesAndHasTheEssentialPackages() {
    int checked = 0;
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 4 + seed % 20);
      Archive archive = world.open().ecosystem().policy().archive();
      Problem problem = archive.document().problem();
      List<String> essential =
          world.packages().stream().filter(Pkg::essential).map(Pkg::qualifiedName).toList();
      for (int[] witness : witnesses(archive)) {
        Set<Pkg> state =
            Ints.asList(witness).stream()
                .map(pkg -> world.of(problem.universe(), pkg))
                .collect(Collectors.toSet());
        assertTrue(DebianWorld.isConsistent(state), () -> world.packagesFile() + state);
        assertTrue(
            state.stream().map(Pkg::qualifiedName).toList().containsAll(essential),
            () -> world.packagesFile() + state);
        checked++;
      }
    }
    assertTrue(checked > 5 * SEEDS, checked + " witnesses");
  }

  @Test
  void theyHoldNearlyAllOfADistribution() {
    Document document = Documents.open(ControlFiles.distribution(Scenarios.seeded(0), 20_000));
    assertTrue(verifiedCount(document) > 0.9 * document.problem().universe().size());
  }

  @Test
  void aPackageGetsARoundOfItsOwnIfAnEssentialOnesFirstChoiceExcludesIt() {
    Stream<String> packages =
        Stream.of(
            "base 1; Essential: yes; Depends: usual | other",
            "usual 1",
            "other 1; Conflicts: usual");
    assertEquals(3, verifiedCount(archiveOf(packages)));
  }

  @Test
  void aNameWithVeryManyProvidersIsLeftToTheEngine() {
    Document document =
        archiveOf(
            Stream.concat(
                IntStream.range(0, 300).mapToObj(i -> "p" + i + " 1; Provides: crowd"),
                Stream.of(
                    "fan 1; Depends: crowd",
                    "loner 1; Conflicts: crowd",
                    "torn 1; Depends: p299; Conflicts: crowd")));
    assertEquals(300, verifiedCount(document));
    assertEquals(Set.of("torn"), brokenNames(document));
  }

  @Test
  void whatItGivesUpOnIsStillDecided() {
    int length = 2000;
    Stream<String> chain =
        IntStream.range(0, length).mapToObj(i -> "c" + i + " 1; Depends: c" + (i + 1));
    Document document = archiveOf(Stream.concat(chain, Stream.of("fine 1")));
    assertEquals(0, verifiedCount(document));
    assertEquals(
        IntStream.range(0, length).mapToObj(i -> "c" + i).collect(Collectors.toSet()),
        brokenNames(document));
  }
}
