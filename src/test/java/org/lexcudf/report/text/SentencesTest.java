package org.lexcudf.report.text;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lexcudf.explain.Refutation;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.ExplanationChecker;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Need;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;

/** Reads explanations as a person would, and evaluates each line on the scenario itself. */
class SentencesTest {
  private static final String PACKAGES = "p\\d+ \\d[\\d.a]*(?:, \\d[\\d.a]*)*";
  private static final Pattern RELATION =
      Pattern.compile(
          "(p\\d+ [\\d.a, ]+) (depends on|conflicts with) (.*?)(?:, (which no package provides|but there is only|but what is provided by) ?(.*))?");
  private static final List<String> LABELS = List.of("", "number", "opam-version");

  private Scenario scenario;
  private final Multiset<String> seen = HashMultiset.create();

  @Test
  void everyLineIsTrueUnderEachEcosystemsLabels() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 9000); seed++) {
      scenario = Scenarios.random(Scenarios.seeded(seed), 5 + seed % 12);
      String label = LABELS.get(seed % 3);
      // Version n is called "n.0a", so that a rank that slips through is noticed.
      String text =
          label.isEmpty()
              ? scenario.text()
              : scenario
                  .text()
                  .replace("property: ", "property: " + label + ": string, ")
                  .replaceAll("(?m)^version: (\\d+)$", "$0\n" + label + ": $1.0a");
      Task task = Documents.task(Documents.problem(text), "none");
      if (task.solve(SolveListener.SILENT) instanceof SolveResult.Impossible) {
        Refutation refutation = Refutation.of(task);
        new ExplanationChecker(task.problem().universe()).check(refutation);
        List<String> lines = new RefutationText(refutation).tree(100);
        for (String line : lines) {
          String bare =
              line.replaceFirst("^[│├└─ ]*(\\[\\d+] )?(but |and )?", "")
                  .replaceFirst(" \\(see .*", "");
          assertTrue(
              isTrue(bare, label.isEmpty()),
              "seed " + seed + ": " + line + "\n" + text + String.join("\n", lines));
        }
        seen.add("refutation");
      }
    }
    assertTrue(
        seen.count("refutation") > 2000
            && seen.count("depends on") > 500
            && seen.count("conflicts with") > 100
            && seen.count("every other") > 30
            && seen.count("only") > 100,
        seen.toString());
  }

  private boolean isTrue(String line, boolean ranks) {
    Matcher relation = RELATION.matcher(line);
    if (!relation.matches()) {
      return line.matches(
          "(?i)(the request |which is provided by |each version of |.* must stay ).*");
    }
    Set<Pkg> subjects = packages(relation.group(1));
    String object = relation.group(3);
    if (object.startsWith("every other ")) {
      seen.add("every other");
      return subjects.stream()
          .allMatch(
              pkg ->
                  scenario.packages().stream()
                      .filter(other -> other.name().equals(pkg.name()) && !other.equals(pkg))
                      .allMatch(other -> pkg.conflicts().stream().anyMatch(other::matches)));
    } else if (object.contains(" more")
        || object.contains("(as offered")
        || object.contains("not listed")) {
      return !ranks || object.contains(" more");
    }
    seen.add(relation.group(2));
    boolean varies = object.endsWith(" (the bounds vary)");
    List<Need> needs =
        varies
            ? List.of()
            : Splitter.on(" | ")
                .splitToStream(object.replace(" or the like", ""))
                .map(item -> need(item, ranks))
                .toList();
    Set<Pkg> meant = varies ? packages(object.replace(" (the bounds vary)", "")) : matching(needs);
    boolean depends = relation.group(2).equals("depends on");
    boolean stated =
        subjects.stream()
            .allMatch(
                pkg ->
                    (depends ? pkg.depends() : Lists.transform(pkg.conflicts(), List::of))
                        .stream().anyMatch(clause -> matching(clause).equals(meant)));
    return stated
        && (relation.group(4) == null
            || (meant.isEmpty() && listsAllOffers(needs, relation.group(5))));
  }

  private boolean listsAllOffers(List<Need> needs, String rest) {
    seen.add("only");
    Set<Pkg> listed =
        Pattern.compile(PACKAGES)
            .matcher(rest)
            .results()
            .flatMap(part -> packages(part.group()).stream())
            .collect(toImmutableSet());
    return rest.contains(" more")
        || listed.equals(matching(Lists.transform(needs, need -> new Need(need.name(), "", 0))));
  }

  private static Need need(String item, boolean ranks) {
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
    for (String part : Splitter.onPattern(" (and|or) ").split(text)) {
      List<String> words =
          Splitter.onPattern(",? ")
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
