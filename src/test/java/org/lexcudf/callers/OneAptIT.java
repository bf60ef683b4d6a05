package org.lexcudf.callers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.cli.Cli;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.policy.AptPolicy;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.AptRoot;
import org.lexcudf.testing.debian.ListsRoot;

/** On generated systems, the lists give the pins of the real apt, and the plans of lexcudf-apt. */
@Tag("long")
class OneAptIT {
  private static final int SEEDS = Integer.getInteger("seeds", 16);
  private static final int REQUESTS = 4;

  private static Path installed;
  @TempDir Path directory;

  /** The same request in the words of apt-get and of plan. */
  private record Asked(String apts, String ours) {}

  @BeforeAll
  static void install() {
    Ran.require("apt-get");
    installed = Built.unpackedDeb();
  }

  @TestFactory
  Stream<DynamicTest> theListsSayWhatAptSays() {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> compare(seed)));
  }

  private void compare(int seed) throws IOException {
    Random random = Scenarios.seeded(seed);
    Path where = Path.of(System.getProperty("roots", directory.toString()), "root-" + seed);
    RandomRoot system = new RandomRoot(where, random);
    comparePins(system.root);
    for (int i = 0; i < REQUESTS; i++) {
      comparePlans(system.root, request(system, random));
    }
  }

  /** apt-cache shows each package with its candidate, and then each version with its pin. */
  private static void comparePins(ListsRoot root) throws IOException {
    Document document =
        Ecosystems.read(
            Documents.inputs(
                Source.ofDirectory(root.lists()),
                List.of(),
                new Source(
                    "status",
                    new ByteArrayInputStream(Files.readAllBytes(root.status())),
                    root.status()),
                Map.of()),
            ReadOptions.defaults());
    Catalog catalog = ((AptPolicy) document.ecosystem().policy()).packages().catalog();
    Multiset<String> ours = HashMultiset.create();
    List<Object> line = Lists.newArrayList("apt-cache", "policy");
    for (Deb deb : catalog.debs()) {
      String name = catalog.identity(deb).shortName();
      ours.add(name + " " + deb.version() + " " + deb.listing().pin());
      if (deb == deb.siblings().get(0)) {
        Deb candidate = deb.candidateSibling();
        ours.add(name + " takes " + (candidate == null ? "(none)" : candidate.version()));
        line.add(deb.listing().qualifiedName());
      }
    }
    Multiset<String> apts = HashMultiset.create();
    String name = "";
    String shown = root.apt(line.toArray()).succeeded().out().replace(" (phased 50%)", "");
    for (String text : shown.lines().toList()) {
      if (text.matches("\\S+:")) {
        name = text.substring(0, text.length() - 1);
      } else if (text.startsWith("  Candidate: ")) {
        apts.add(name + " takes " + text.substring("  Candidate: ".length()));
      } else if (text.matches(" (\\*\\*\\*|   ) \\S+ -?\\d+")) {
        apts.add(name + text.substring(" ***".length()));
      }
    }
    assertEquals(
        List.of(),
        List.copyOf(
            Multisets.sum(Multisets.difference(apts, ours), Multisets.difference(ours, apts))),
        root.root::toString);
  }

  private static Asked request(RandomRoot system, Random random) {
    String entry = system.entry();
    String name = system.name();
    String release = system.release();
    boolean isOther = !entry.matches(Pattern.quote(name) + "([=/].*)?");
    return switch (random.nextInt(9)) {
      case 0, 1 -> new Asked("dist-upgrade", "--upgrade-all");
      case 2 -> new Asked("remove " + name, "--remove " + name);
      case 3 -> new Asked("autoremove", "--autoremove");
      case 4 ->
          new Asked("-t " + release + " install " + name, "-t " + release + " --install " + name);
      case 5 -> new Asked("--autoremove install " + entry, "--autoremove --install " + entry);
      case 6 ->
          isOther
              ? new Asked(
                  "install " + entry + " " + name, "--install " + entry + " --install " + name)
              : new Asked("--autoremove dist-upgrade", "--autoremove --upgrade-all");
      default -> new Asked("install " + entry, "--install " + entry);
    };
  }

  private static void comparePlans(ListsRoot root, Asked asked) {
    Path solver = installed.resolve("usr/lib/apt/solvers/lexcudf-apt");
    Ran apts = root.apt(line(asked.apts(), "apt-get", "-s", "--solver", solver));
    Ran ours =
        Cli.run(
            "", line(asked.ours(), "plan", root.lists(), "--installed", root.status(), "--json"));
    String context = root.root + ": " + asked + "\n" + apts + "\n" + ours;
    assertNotEquals(2, ours.status(), context);
    // apt does not tell a solver that a request is for a downgrade which a pin explains.
    boolean isUntold =
        apts.err().contains("a pin of 1000 or more") && asked.apts().contains("install");
    // apt refuses to install what has no candidate, even if it is installed.
    boolean isThere =
        Pattern.compile("Package '([^:']+)[^']*' has no installation candidate")
            .matcher(apts.err())
            .results()
            .anyMatch(name -> root.hasInstalled(name.group(1)));
    // apt may leave a foreign package's conflict out of the scenario, and then rejects the plan.
    boolean isRejected = apts.out().matches("(?s).*:i386 : (Breaks|Conflicts): .*");
    // apt does not tell that a version was named, so that -t seems to offer a newer one.
    boolean seemsOpen =
        apts.err().contains("(installed manually)")
            && Pattern.compile("Ask for (\\S+) ")
                .matcher(apts.err())
                .results()
                .anyMatch(name -> asked.apts().matches(".* " + name.group(1) + "[=/].*"));
    if (!isUntold && !isThere && !isRejected && !seemsOpen) {
      assertEquals(
          apts.status() == 0 ? changes(apts) : "none",
          ours.status() == 0 ? changes(ours.out()) : "none",
          context);
    }
  }

  private static Object[] line(String words, Object... start) {
    return Stream.concat(Stream.of(start), Stream.of(words.split(" ", -1))).toArray();
  }

  /** apt may remove a package for a while in order to upgrade it. */
  private static String changes(Ran apt) {
    String actions = AptRoot.actions(apt);
    return Stream.of(actions.split(" ", -1))
        .filter(
            action -> !action.startsWith("-") || !actions.contains("+" + action.substring(1) + "="))
        .collect(Collectors.joining(" "));
  }

  private static String changes(String plan) {
    List<String> actions = new ArrayList<>();
    for (JsonElement each :
        JsonParser.parseString(plan).getAsJsonObject().getAsJsonArray("changes")) {
      String name = each.getAsJsonObject().get("name").getAsString();
      JsonArray after = each.getAsJsonObject().getAsJsonArray("after");
      actions.add(
          after.isEmpty()
              ? "-" + name
              : "+" + name + "=" + after.get(0).getAsJsonObject().get("number").getAsString());
    }
    return actions.stream().sorted().collect(Collectors.joining(" "));
  }
}
