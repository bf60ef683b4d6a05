package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.DebianWorld;

/** The commands check each other, on random requests in every ecosystem. */
@Tag("long")
class CrossCheckTest {
  private static final int SEEDS = Integer.getInteger("seeds", 80);

  @TempDir Path directory;

  /** A world with a request, whose entries are options such as "--install=a". */
  private record Case(int seed, Random random, World world, List<String> entries) {
    String anyRequirement() {
      return Scenarios.pick(random, world.requirements());
    }

    Ran run(String input, String command, String... more) {
      return run(world.files(), entries, input, command, more);
    }

    Ran run(
        List<String> files, List<String> request, String input, String command, String... more) {
      List<String> words = new ArrayList<>(command.isEmpty() ? List.of() : List.of(command));
      Stream.of(files, List.of(more), request).forEach(words::addAll);
      Ran ran = Cli.run(input, words.toArray());
      assertTrue(ran.status() <= 1, () -> this + "\n" + words + ran);
      return ran;
    }

    JsonObject json(String command, String... more) {
      return parse(run("", command, ObjectArrays.concat(more, "--json")));
    }

    @Override
    public String toString() {
      return "seed " + seed + " " + entries;
    }
  }

  private static JsonObject parse(Ran ran) {
    return JsonParser.parseString(ran.out()).getAsJsonObject();
  }

  private static String status(JsonObject report) {
    return report.get("status").getAsString();
  }

  private static boolean isSolved(JsonObject plan) {
    return !status(plan).equals("unsatisfiable");
  }

  private static List<JsonObject> objects(JsonObject parent, String field) {
    return parent.getAsJsonArray(field).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** The property returns whether it had something to check, which has to be so often enough. */
  private void forAll(World.Kind kind, Predicate<Case> property) {
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      Case asked = new Case(seed, random, World.random(kind, random, directory), new ArrayList<>());
      for (int count = 1 + random.nextInt(2); count > 0; count--) {
        asked.entries().add("--install=" + asked.anyRequirement());
      }
      if (random.nextInt(4) == 0) {
        asked.entries().add("--remove=" + asked.anyRequirement());
      }
      if (random.nextInt(4) == 0) {
        asked.entries().add("--upgrade=" + asked.anyRequirement());
      }
      if (random.nextInt(5) == 0) {
        asked.entries().add("--upgrade-all");
      }
      checked += property.test(asked) ? 1 : 0;
    }
    assertTrue(checked > SEEDS / 40, "only " + checked + " cases had something to check");
  }

  private static Map<String, String> measures(JsonObject plan) {
    Map<String, String> values = new HashMap<>();
    objects(plan, "measures")
        .forEach(
            each ->
                values.put(each.get("criterion").getAsString(), each.get("value").getAsString()));
    return values;
  }

  @ParameterizedTest
  @EnumSource
  void whyNotFindsPossibleWhatCanBeInstalledAndAtItsPrice(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          JsonObject plan = asked.json("plan");
          if (!isSolved(plan)) {
            return false;
          }
          String subject = asked.anyRequirement();
          String context = asked + " " + subject;
          JsonObject whyNot = asked.json("why-not", subject);
          JsonObject with = asked.json("plan", "--install=" + subject);
          assertEquals(isSolved(with), !status(whyNot).equals("impossible"), context);
          if (isSolved(with) && !status(whyNot).equals("present")) {
            Map<String, String> priced = measures(plan);
            objects(whyNot, "differences")
                .forEach(
                    each ->
                        priced.put(
                            each.get("criterion").getAsString(), each.get("to").getAsString()));
            assertEquals(
                Map.of(), Maps.difference(measures(with), priced).entriesDiffering(), context);
          }
          return !status(whyNot).equals("present");
        });
  }

  @ParameterizedTest
  @EnumSource
  void diffFindsEachAlternativeOfTiesAsGoodAsThePlan(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          JsonObject plan = asked.json("plan", "-c=-removed,-new");
          JsonObject ties = asked.json("ties", "-c=-removed,-new");
          assertEquals(isSolved(plan), isSolved(ties), asked.toString());
          if (!isSolved(plan)) {
            return false;
          }
          Set<String> planned = applied(installed(asked), plan, "before", "after");
          String first = World.write(directory, "plan.cudf", String.join("", planned));
          for (JsonObject choice : objects(ties, "choices")) {
            List<JsonObject> alternatives = objects(choice, "alternatives");
            Set<String> undone = applied(planned, alternatives.get(0), "after", "before");
            for (JsonObject alternative : alternatives.subList(1, alternatives.size())) {
              String other = String.join("", applied(undone, alternative, "before", "after"));
              JsonObject diff =
                  asked.json(
                      "diff",
                      first,
                      World.write(directory, "other.cudf", other),
                      "-c=-removed,-new");
              assertEquals("\"equal\"", diff.get("better").toString(), asked + " " + diff);
              assertFalse(objects(diff, "changes").isEmpty(), asked.toString());
            }
          }
          return !objects(ties, "choices").isEmpty();
        });
  }

  private static String stanza(String name, String version) {
    return "package: " + name + "\nversion: " + version + "\ninstalled: true\n\n";
  }

  private static Set<String> installed(Case asked) {
    return Pattern.compile("package: (.*)\nversion: (.*)\n(.+\n)*?installed: true")
        .matcher(asked.run("", "encode", "--format=cudf").out())
        .results()
        .map(match -> stanza(match.group(1), match.group(2)))
        .collect(Collectors.toSet());
  }

  /** The stanzas of an installation, with one side of some changes replaced by the other. */
  private static Set<String> applied(Set<String> start, JsonObject report, String from, String to) {
    Set<String> stanzas = new HashSet<>(start);
    for (JsonObject change : objects(report, "changes")) {
      Function<JsonObject, String> stanza =
          each -> stanza(change.get("package").getAsString(), each.get("version").getAsString());
      objects(change, from).stream().map(stanza).forEach(stanzas::remove);
      objects(change, to).stream().map(stanza).forEach(stanzas::add);
    }
    return stanzas;
  }

  /** A preference must be met, and overrides nothing, so it says "as it was" in a user's words. */
  @ParameterizedTest
  @EnumSource
  void whatWhyCallsImpossibleHasNoPlan(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          boolean checked = false;
          for (Map.Entry<String, Boolean> version :
              isSolved(asked.json("plan"))
                  ? asked.world().versions().entrySet()
                  : Set.<Map.Entry<String, Boolean>>of()) {
            JsonObject why = asked.json("why", version.getKey());
            if (status(why).equals("changed")) {
              String asItWas = (version.getValue() ? "" : "not ") + version.getKey();
              assertEquals(
                  !why.get("text").toString().contains("is impossible."),
                  isSolved(asked.json("plan", "--prefer=" + asItWas)),
                  asked + " " + asItWas);
              checked = true;
            }
          }
          return checked;
        });
  }

  @ParameterizedTest
  @EnumSource
  void eachFixGivesItsResultWhenAUserMakesIt(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          boolean checked = false;
          for (JsonObject fix : waysOut(asked)) {
            if (!fix.get("text").getAsString().matches("(?s)(Lift|Drop) .*")) {
              continue;
            }
            List<String> left = new ArrayList<>(asked.entries());
            List<JsonObject> keeps = new ArrayList<>();
            for (JsonObject dropped : objects(fix, "drop")) {
              if (dropped.get("kind").getAsString().equals("keep")) {
                keeps.add(dropped);
              } else {
                left.remove(entry(dropped, asked.entries()));
              }
            }
            Optional<List<String>> files = asked.world().lifting().apply(keeps);
            if (files.isPresent() && !left.isEmpty()) {
              assertResult(fix, asked, files.get(), left);
              checked = true;
            }
          }
          return checked;
        });
  }

  /** Only the words that are printed are used, as by a person who pastes them. */
  @ParameterizedTest
  @EnumSource
  void eachSuggestionGivesItsResultWhenItIsTyped(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          boolean checked = false;
          for (JsonObject fix : waysOut(asked)) {
            String text = fix.get("text").getAsString();
            Optional<List<String>> request = typed(text, asked.entries());
            if (request.isPresent()) {
              assertResult(fix, asked, asked.world().files(), request.get());
              checked |= text.contains(": --");
            }
          }
          return checked;
        });
  }

  private static List<JsonObject> waysOut(Case asked) {
    JsonObject plan = asked.json("plan");
    return isSolved(plan) ? List.of() : objects(plan.getAsJsonObject("explanation"), "suggestions");
  }

  private static void assertResult(
      JsonObject fix, Case asked, List<String> files, List<String> request) {
    String context = asked + " " + fix.get("text");
    JsonObject fixed = parse(asked.run(files, request, "", "plan", "--json"));
    assertTrue(isSolved(fixed), context);
    List<JsonObject> changes = objects(fixed, "changes");
    changes.forEach(
        change -> change.keySet().removeAll(List.of("reason", "causedBy", "causedByName")));
    assertEquals(Set.copyOf(changes), Set.copyOf(objects(fix, "changes")), context);
  }

  /** The request after a fix, unless that lifts a keep, or the request has a name twice. */
  private static Optional<List<String>> typed(String fix, List<String> entries) {
    if (fix.matches("(?i).*(lift|release|allow) .*")
        || entries.stream().map(CrossCheckTest::nameIn).distinct().count() < entries.size()) {
      return Optional.empty();
    }
    List<String> request = new ArrayList<>(entries);
    int commands = fix.contains(": --") ? fix.indexOf(": --") : fix.length();
    Matcher option = Pattern.compile("(--\\w+) (?:'([^']*)'|([^ ,]+))").matcher(fix);
    while (option.find()) {
      String entry =
          option.group(1) + "=" + (option.group(2) == null ? option.group(3) : option.group(2));
      request.removeIf(
          old ->
              entries.contains(old)
                  && old.startsWith(option.group(1))
                  && nameIn(old).equals(nameIn(entry)));
      if (option.start() > commands) {
        request.add(entry);
      }
    }
    return Optional.of(request);
  }

  private static String nameIn(String entry) {
    return entry.replaceFirst("--\\w+=([^ :/]+).*", "$1");
  }

  @ParameterizedTest
  @EnumSource
  void aRangeMeansTheVersionsBetweenItsEnds(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          String exact = asked.anyRequirement();
          String range = exact.replaceFirst("(?: = |/)(.*)", " >= $1, <= $1");
          List<JsonObject> plans =
              Stream.of(exact, range)
                  .map(
                      entry ->
                          parse(
                              asked.run(
                                  asked.world().files(),
                                  List.of("--install=" + entry),
                                  "",
                                  "plan",
                                  "--json")))
                  .toList();
          assertEquals(status(plans.get(0)), status(plans.get(1)), asked + " " + range);
          assertEquals(
              plans.get(0).get("measures"), plans.get(1).get("measures"), asked + " " + range);
          return !range.equals(exact) && isSolved(plans.get(0));
        });
  }

  /** p2 counts an upgrade as one more entry to install. */
  private static String entry(JsonObject fact, List<String> entries) {
    String kind = fact.get("kind").getAsString();
    return entries.stream()
        .filter(
            entry ->
                entry.startsWith("--" + kind)
                    || (kind.equals("install") && entry.startsWith("--upgrade")))
        .toList()
        .get(fact.get("index").getAsInt());
  }

  @ParameterizedTest
  @EnumSource
  void checkAcceptsEveryAnswerOfOurs(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          String answer = asked.run("", "", "-").succeeded().out();
          assertEquals(0, asked.run(answer, "check", "-").status(), asked::toString);
          return true;
        });
  }

  @Test
  void checkAcceptsEveryAnswerToApt() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      DebianWorld world = DebianWorld.random(random, 5 + seed % 12);
      String name = Scenarios.pick(random, world.packages()).qualifiedName();
      String scenario =
          world.scenario(
              Scenarios.pick(
                      random, List.of("Install: " + name, "Remove: " + name, "Upgrade-All: yes"))
                  + (random.nextBoolean() ? "\nAutoremove: yes\n" : "\n"));
      String answer = Cli.run(scenario, "edsp").succeeded().out();
      Cli.run(answer, "check", World.write(directory, "in", scenario), "-").succeeded();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPreferenceNeverMakesAnImpossibleRequestPossible(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          if (isSolved(asked.json("plan"))) {
            return false;
          }
          for (String form :
              List.of(
                  "%1$s", "not %1$s", "%1$s else %2$s", "%1$s implies %2$s", "%1$s or not %2$s")) {
            String formula = form.formatted(asked.anyRequirement(), asked.anyRequirement());
            // On lists, to name a hidden version or a foreign architecture is to bring it into
            // view.
            boolean reveals = kind == World.Kind.LISTS && formula.matches(".*(=|:i386).*");
            assertFalse(
                !reveals && isSolved(asked.json("plan", "--prefer=" + formula)),
                asked + " " + formula);
          }
          return true;
        });
  }

  @ParameterizedTest
  @EnumSource
  void noPlanTouchesWhatIsGuardedUnlessTheRequestNamesIt(World.Kind kind) {
    forAll(
        kind,
        asked -> {
          String wish = asked.anyRequirement();
          JsonObject plan = asked.json("plan", "--prefer=" + wish + " else not " + wish);
          for (JsonObject change :
              isSolved(plan) ? objects(plan, "changes") : List.<JsonObject>of()) {
            String name = change.get("name").getAsString();
            Boolean byVersion = asked.world().guarded().get(name);
            if (byVersion != null && (byVersion || change.getAsJsonArray("after").isEmpty())) {
              String bare = name.replaceFirst(":.*", "");
              assertTrue(
                  asked.entries().stream()
                      .anyMatch(entry -> entry.matches("--\\w+=" + bare + "\\b.*")),
                  asked + " " + change);
            }
          }
          return isSolved(plan) && !asked.world().guarded().isEmpty();
        });
  }
}
