package org.lexcudf.explain.plan;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Hindrance;
import org.lexcudf.model.request.Request;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.DebianWorld;
import org.lexcudf.testing.debian.DebianWorld.Pkg;
import org.lexcudf.testing.debian.ListsRoot;
import org.lexcudf.testing.debian.PinnedWorld;

/** What a plan says of the upgrades that it does not make. */
class KeptBackTest {
  @TempDir Path directory;

  private ListsRoot system(String installed, String listed) {
    ListsRoot root = new ListsRoot(directory);
    root.addSuite("a.example", "one", "", "Suite: one", listed.split(" / ", -1));
    root.addSuite("a.example", "extra", "", "Suite: extra; NotAutomatic: yes", "lib 9");
    root.install(installed.split(" / ", -1));
    root.write("etc/apt/preferences", "Package: pinned\nPin: version 1\nPin-Priority: 900\n");
    root.write("etc/apt/apt.conf", "APT::Get::Never-Include-Phased-Updates \"true\";");
    return root;
  }

  private static Ran run(ListsRoot root, Object... words) {
    return Cli.run(
            "",
            Stream.concat(
                    Stream.of(words[0], root.lists(), "--installed", root.status()),
                    Stream.of(words).skip(1))
                .toArray())
        .succeeded();
  }

  private static List<JsonObject> keptBack(Ran plan) {
    JsonArray all = JsonParser.parseString(plan.out()).getAsJsonObject().getAsJsonArray("keptBack");
    return all == null
        ? List.of()
        : all.asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a 1; Held                            # a 2                                  # hold       # a is on hold
          a 1 / b 1; Held                      # a 2; Depends: b (>= 2) / b 2         # hold       # it needs b 2, but b is on hold
          a 1 / b 1; Held; Depends: a (= 1)    # a 2                                  # hold       # it cannot be had while b 1 is on hold
          a 1 / lib 1                          # a 2; Depends: lib (>= 9)             # pin        # pinning hides lib 9 of extra
          a 1                                  # a 2; Phased-Update-Percentage: 50    # phasing    # it is a phased update
          a 1 / b 1; Depends: a (= 1)          # a 2                                  # removal    # it would remove b
          a 1 / b 1 / c 1                      # a 2; Depends: b (>= 2) / b 2; Breaks: c # removal # it needs b 2, but that would remove c
          a 1; Depends: b (= 1) / b 1 / c 1; Held # a 2; Depends: b (= 2), c (= 2) / b 2 / c 2 # hold # it needs c 2, but c is on hold
          a 1 / b 1; Essential: yes            # a 2; Conflicts: b                    # removal    # it would remove b
          a 1                                  # a 2; Depends: gone                   # dependency # a 2 depends on gone
          a 1 / b 1 / c 1                      # a 2; Breaks: b (>= 2), c (>= 2) / b 2 / c 2 # criteria # it would keep back b and c instead
          """)
  void eachHasItsCause(String installed, String listed, String cause, String reason) {
    ListsRoot root = system(installed, listed);
    JsonObject kept = keptBack(run(root, "plan", "--upgrade-all", "--json")).get(0);

    assertEquals(
        "a 1 2 " + cause,
        Stream.of("name", "number", "available", "cause")
            .map(field -> kept.get(field).getAsString())
            .collect(Collectors.joining(" ")));
    assertTrue(kept.get("reason").getAsString().contains(reason), kept::toString);
    for (Ran ran :
        List.of(run(root, "plan", "--upgrade-all"), run(root, "why", "a", "--upgrade-all"))) {
      assertTrue(ran.out().replaceAll("\\s+", " ").contains(reason), ran::toString);
    }
  }

  @Test
  void aPinOfAWholeSuiteIsMentionedOnlyIfThePackageIsNamed() {
    ListsRoot root = system("lib 1 / pinned 1", "pinned 2");

    List<JsonObject> all = keptBack(run(root, "plan", "--upgrade-all", "--json"));
    assertEquals(
        List.of("it has the pin 500 in one, and 1 has 900"),
        all.stream().map(kept -> kept.get("reason").getAsString()).toList());
    assertTrue(
        run(root, "plan", "--upgrade=lib").out().contains("lib 1 -> 9: it has the pin 1 in extra"));
    assertTrue(
        run(root, "why", "lib", "--upgrade-all").out().contains("it has the pin 1 in extra"));
    assertEquals(List.of(), keptBack(run(root, "plan", "--remove=lib", "--json")));
  }

  /** A cause is true if the upgrade can be had just when the cause says so. */
  @Test
  void bruteForceAgreesOnWhatIsKeptBackAndOnWhetherItCanBeHad() {
    Multiset<Hindrance> seen = HashMultiset.create();
    for (int seed = 0; seed < Integer.getInteger("seeds", 1500); seed++) {
      DebianWorld world = DebianWorld.random(Scenarios.seeded(seed), 9);
      Document lists = world.open();
      Document document = lists.replacing(Request.EMPTY.withUpgradeAll(true));
      if (!(Documents.operations(document, null).plan() instanceof Plan plan)) {
        continue;
      }
      Universe universe = document.problem().universe();
      PinnedWorld pinned = new PinnedWorld(world, Set.copyOf(world.installed()), List.of(), true);
      Set<Pkg> planned = world.state(universe, plan.solved().installation());
      String context = "seed " + seed;
      assertEquals(
          world.installed().stream()
              .filter(pkg -> planned.contains(pkg) && !pinned.candidate(pkg).equals(pkg))
              .collect(toImmutableSet()),
          plan.keptBack().stream()
              .map(kept -> world.of(universe, kept.installed()))
              .collect(toImmutableSet()),
          context);
      for (KeptBack kept : plan.keptBack()) {
        Pkg upgrade = world.of(universe, kept.upgrade().pkg());
        List<Pkg> held =
            world.installed().stream()
                .filter(pkg -> pkg.state() == DebianWorld.State.HELD)
                .toList();
        boolean isPossible =
            world
                .states()
                .anyMatch(
                    state ->
                        state.contains(upgrade)
                            && state.containsAll(held)
                            && state.stream().allMatch(pinned::allows)
                            && DebianWorld.isConsistent(state));
        Hindrance cause = kept.obstacle().hindrance();
        assertTrue(
            switch (cause) {
              case HOLD -> !isPossible && !held.isEmpty();
              case PIN -> !isPossible;
              // What is Essential may be in the way of either, which this oracle leaves aside.
              case REMOVAL, DEPENDENCY ->
                  isPossible == (cause == Hindrance.REMOVAL)
                      || world.packages().stream().anyMatch(Pkg::essential);
              case CRITERIA -> isPossible;
              case PHASING, UNKNOWN -> false;
            },
            context + ": " + kept);
        seen.add(cause);
      }
    }
    assertTrue(
        seen.elementSet()
            .containsAll(
                List.of(Hindrance.HOLD, Hindrance.PIN, Hindrance.REMOVAL, Hindrance.DEPENDENCY)),
        seen::toString);
  }
}
