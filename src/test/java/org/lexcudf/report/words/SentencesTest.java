package org.lexcudf.report.words;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lexcudf.explain.Refutation;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.LayeredScenarios;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Need;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;

/** Reads explanations as a person would, and evaluates each sentence on the scenario itself. */
class SentencesTest {
  private static final String PACKAGES = "p\\d+ \\d[\\d.a]*(?:(?:,| and) \\d[\\d.a]*)*";
  private static final Pattern EVERY =
      Pattern.compile(
          "[Ee]very version of (p\\d+)(?: (before|up to|after|from) ([\\d.a]+)(?: on)?)?");
  private static final Map<String, String> OPERATORS =
      Map.of("before", "<", "up to", "<=", "after", ">", "from", ">=");
  private static final Pattern RELATION =
      Pattern.compile(
          "(p\\d+ [\\d.a, ]+|[Ee]very version of .*?) (depends on|conflicts with) (.*?)"
              + "(?: \\((?:also )?provided by ([^)]*)\\))?"
              + "(?:, (which no package provides|(?:but|since) (?:there is only|(?=p))) ?(.*))?");

  /** Where one fact ends, and another or a remark on it starts. */
  private static final Splitter CLAUSES =
      Splitter.onPattern(
          ", (?!but there is only|which no package|which allows|(but|and) p\\d((?!depends|conflicts|must|cannot).)* provides? )"
              + "(but|and|(?=which)) ?");

  private static final Pattern REMARK =
      Pattern.compile(
          ".*(above|the request removes|leaves only .*|cannot be installed beside .*|more against it)|so .*|\\.\\.\\. .*");
  private static final List<String> LABELS = List.of("", "number", "opam-version");

  private Scenario scenario;
  private boolean ranks;
  private final Multiset<String> seen = HashMultiset.create();

  @Test
  void everySentenceIsTrueUnderEachEcosystemsLabelsAndStandsOnce() {
    int seeds = Integer.getInteger("seeds", 6000);
    for (int seed = 0; seed < seeds; seed++) {
      Random random = Scenarios.seeded(seed);
      scenario =
          seed % 4 == 0
              ? LayeredScenarios.random(random, 4 + seed % 7, 2 + seed % 5)
              : Scenarios.random(random, 5 + seed % 13);
      String label = LABELS.get(seed % 3);
      ranks = label.isEmpty();
      // Version n is called "n.0a", so that a rank that slips through is noticed.
      String text =
          ranks
              ? scenario.text()
              : scenario
                  .text()
                  .replace("property: ", "property: " + label + ": string, ")
                  .replaceAll("(?m)^version: (\\d+)$", "$0\n" + label + ": $1.0a");
      Task task = Documents.task(Documents.problem(text), "none");
      if (task.solve(SolveListener.SILENT) instanceof SolveResult.Impossible) {
        Refutation refutation = Refutation.of(task);
        RefutationText words = new RefutationText(refutation);
        assertDoesNotThrow(
            () -> {
              new ExplanationChecker(task.problem().universe()).check(refutation);
              check(words);
            },
            "seed " + seed + "\n" + text + String.join("\n", words.lines()));
      }
    }
    for (String kind :
        List.of(
            "depends on",
            "conflicts with",
            "only",
            "every",
            "range",
            "one of",
            "tighter",
            "provided")) {
      assertTrue(seen.count(kind) > seeds / 1000, kind + " is rare in " + seen);
    }
  }

  private void check(RefutationText words) {
    assertTrue(words.lines().size() <= 40);
    words.lines().forEach(line -> assertTrue(line.length() <= 120, line));
    clauses(words.reasons()).forEach(clause -> assertTrue(isTrue(clause), clause));
    List<String> relations =
        clauses(words.tree("", 100)).stream().filter(RELATION.asMatchPredicate()).toList();
    assertEquals(relations.stream().distinct().toList(), relations);
  }

  private static List<String> clauses(List<String> lines) {
    String[] sections = String.join("\n", lines).split("\nThat is not the only.*", -1);
    String withoutMargins =
        sections[0] + (sections.length > 1 ? sections[1].replaceAll("\n..", "\n") : "");
    String unwrapped =
        withoutMargins.replaceAll("\n[│ ]+(?=[^│├└ ])", " ").replaceAll(" \\(see [^)]*\\)", "");
    return unwrapped
        .lines()
        .map(line -> line.replaceFirst("^[-│├└─ ]*(\\[\\d+] )?", ""))
        .filter(line -> !line.isEmpty())
        .flatMap(CLAUSES::splitToStream)
        .toList();
  }

  private boolean isTrue(String clause) {
    Matcher relation = RELATION.matcher(clause);
    if (!relation.matches()) {
      // What a remark says of clashes is for the checker to confirm.
      return clause.matches("(?i)(the request |.* must stay ).*")
          || REMARK.matcher(clause).matches();
    }
    Set<Pkg> subjects = subjects(relation.group(1));
    String object = relation.group(3);
    if (clause.contains(" more") || clause.contains(" versions from ")) {
      return true;
    } else if (object.contains("(as offered") || object.contains("not listed")) {
      return !ranks;
    }
    seen.add(relation.group(2));
    boolean depends = relation.group(2).equals("depends on");
    boolean isLoose = depends && (object.startsWith("one of ") || !object.matches(".*[<>=][^(]*"));
    Set<Pkg> meant = meant(object);
    boolean stated =
        subjects.stream()
            .allMatch(
                pkg ->
                    (depends
                            ? needs(pkg)
                            : pkg.conflicts().stream().map(need -> matching(List.of(need))))
                        .anyMatch(own -> isLoose ? meant.containsAll(own) : meant.equals(own)));
    if (relation.group(4) != null) {
      seen.add("provided");
      stated &= meant.containsAll(packages(relation.group(4)));
    }
    return !subjects.isEmpty()
        && stated
        && (relation.group(5) == null
            || (meant.isEmpty() && listsAllOffers(object, relation.group(6))));
  }

  /** What each clause means, and each pair of clauses that one package has to meet. */
  private Stream<Set<Pkg>> needs(Pkg pkg) {
    List<Set<Pkg>> clauses = Lists.transform(pkg.depends(), this::matching);
    return Lists.cartesianProduct(clauses, clauses).stream()
        .filter(
            pair ->
                pair.get(0).equals(pair.get(1))
                    || areOneAtATime(Sets.union(pair.get(0), pair.get(1))))
        .map(pair -> Sets.intersection(pair.get(0), pair.get(1)));
  }

  private static boolean areOneAtATime(Set<Pkg> packages) {
    return Sets.cartesianProduct(packages, packages).stream()
        .allMatch(
            pair ->
                pair.get(0).equals(pair.get(1))
                    || pair.get(0).conflicts().stream().anyMatch(pair.get(1)::matches));
  }

  private Set<Pkg> subjects(String text) {
    Matcher every = EVERY.matcher(text);
    if (!every.matches()) {
      return packages(text);
    }
    seen.add("every");
    Need bound =
        every.group(2) == null
            ? new Need(every.group(1), "", 0)
            : new Need(every.group(1), OPERATORS.get(every.group(2)), number(every.group(3)));
    return scenario.packages().stream()
        .filter(pkg -> pkg.name().equals(bound.name()) && bound.admits(pkg.version()))
        .collect(toImmutableSet());
  }

  private Set<Pkg> meant(String object) {
    if (object.startsWith("a missing version of ")) {
      return Set.of();
    } else if (object.matches("(one of )?p\\d+ \\d.*")) {
      seen.add("one of");
      return packages(object.replace("one of ", ""));
    }
    seen.add("tighter", object.endsWith("bound)") ? 1 : 0);
    List<String> ends =
        Splitter.onPattern(", | and ").splitToList(object.replace(" (or a tighter bound)", ""));
    Set<Pkg> meant = matching(alternatives(ends.get(0)));
    if (ends.size() == 1) {
      return meant;
    }
    seen.add("range");
    String name = ends.get(1).startsWith("<") ? ends.get(0).replaceFirst(" .*", " ") : "";
    return Sets.intersection(meant, matching(alternatives(name + ends.get(1))));
  }

  private boolean listsAllOffers(String object, String rest) {
    seen.add("only");
    Set<Pkg> listed =
        Pattern.compile(PACKAGES)
            .matcher(rest)
            .results()
            .flatMap(part -> packages(part.group()).stream())
            .collect(toImmutableSet());
    List<Need> anyVersion =
        Pattern.compile("p\\d+|virtual|gone\\d")
            .matcher(object)
            .results()
            .map(name -> new Need(name.group(), "", 0))
            .toList();
    return listed.equals(matching(anyVersion));
  }

  private List<Need> alternatives(String clause) {
    return Splitter.onPattern(" (\\||or) ").splitToStream(clause).map(this::need).toList();
  }

  private Need need(String item) {
    String[] words = item.split(" ", -1);
    assertTrue(words.length == 1 || words[2].endsWith(".0a") != ranks, item);
    return words.length == 1
        ? new Need(item, "", 0)
        : new Need(words[0], words[1], number(words[2]));
  }

  private static long number(String version) {
    return Long.parseLong(version.replace(".0a", ""));
  }

  private Set<Pkg> matching(List<Need> clause) {
    return scenario.packages().stream()
        .filter(pkg -> clause.stream().anyMatch(pkg::matches))
        .collect(toImmutableSet());
  }

  /** Reads "p1 1..3, 5 and p2 4". */
  private Set<Pkg> packages(String text) {
    Set<Pkg> packages = new HashSet<>();
    for (String part : Splitter.onPattern(" (and|or) (?=p)").split(text)) {
      List<String> words =
          Splitter.onPattern(",? (and )?")
              .trimResults(CharMatcher.is(','))
              .omitEmptyStrings()
              .splitToList(part);
      for (String run : words.subList(1, words.size())) {
        List<String> ends = Splitter.on("..").splitToList(run);
        scenario.packages().stream()
            .filter(
                pkg ->
                    pkg.name().equals(words.get(0))
                        && number(ends.get(0)) <= pkg.version()
                        && pkg.version() <= number(ends.get(ends.size() - 1)))
            .forEach(packages::add);
      }
    }
    return packages;
  }
}
