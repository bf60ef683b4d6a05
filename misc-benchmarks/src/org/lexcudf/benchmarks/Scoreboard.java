package org.lexcudf.benchmarks;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexcudf.benchmarks.results.Attempt;
import org.lexcudf.benchmarks.results.ResultRow;
import org.lexcudf.report.picture.Plot;
import org.lexcudf.report.words.Columns;

/** The attempts so far, as a ranking, a list of results and a cactus plot. */
final class Scoreboard {
  /** Best means in time, unbeaten, and as expected if there is an expectation. */
  private record Entry(Case problem, Attempt attempt, int points, boolean best) {}

  private final double timeout;
  private final Map<String, List<Entry>> bySolver = new LinkedHashMap<>();

  Scoreboard(double timeout) {
    this.timeout = timeout;
  }

  void add(Case problem, List<Attempt> field) {
    for (Attempt attempt : field) {
      int points = attempt.points(field);
      boolean best =
          problem.expected().isEmpty()
              ? attempt.status() == Attempt.Status.VALID && points == 1
              : problem.expected().equals(attempt.measures());
      bySolver
          .computeIfAbsent(attempt.entrant().name(), name -> new ArrayList<>())
          .add(new Entry(problem, attempt, points, best && attempt.run().inTime()));
    }
  }

  /** A table by MISC's points, which also marks the solvers that the votes leave undominated. */
  String ranking(List<String> undominated) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "rank",
            "solver",
            "points",
            "undominated",
            "best",
            "valid",
            "invalid",
            "total s",
            "geometric mean s",
            "slowest s"));
    Comparator<List<Entry>> order =
        Comparator.comparingInt(Scoreboard::points)
            .thenComparingDouble(entries -> entries.stream().mapToDouble(this::charged).sum());
    for (List<Entry> entries : bySolver.values().stream().sorted(order).toList()) {
      rows.add(
          List.of(
              Integer.toString(rows.size()),
              entries.get(0).attempt().entrant().name(),
              Integer.toString(points(entries)),
              undominated.contains(entries.get(0).attempt().entrant().name()) ? "yes" : "no",
              count(entries, Entry::best) + "/" + entries.size(),
              count(entries, entry -> entry.attempt().status() == Attempt.Status.VALID),
              count(entries, entry -> entry.attempt().status() == Attempt.Status.INVALID),
              seconds(entries.stream().mapToDouble(this::charged).sum()),
              seconds(
                  Math.exp(
                      entries.stream()
                          .mapToDouble(entry -> Math.log(charged(entry)))
                          .average()
                          .orElseThrow())),
              seconds(entries.stream().mapToDouble(this::charged).max().orElseThrow())));
    }
    return String.join("\n", Columns.align(rows)) + "\n";
  }

  List<ResultRow> results() {
    List<ResultRow> results = new ArrayList<>();
    for (Entry entry : Iterables.concat(bySolver.values())) {
      Attempt attempt = entry.attempt();
      results.add(
          new ResultRow(
              entry.problem().name(),
              entry.problem().criteria(),
              attempt.entrant().name(),
              attempt.status(),
              attempt.measures(),
              entry.problem().expected(),
              new BigDecimal(seconds(attempt.run().seconds())),
              entry.points()));
    }
    return results;
  }

  String cactus() {
    Plot plot = new Plot("Best answers by time", "problems", "seconds for each", true);
    bySolver.forEach(
        (name, entries) -> {
          List<Entry> sorted =
              entries.stream()
                  .filter(Entry::best)
                  .sorted(Comparator.comparingDouble(entry -> entry.attempt().run().seconds()))
                  .toList();
          plot.add(
              name,
              IntStream.range(0, sorted.size())
                  .mapToObj(
                      i ->
                          new Plot.Point(
                              i + 1,
                              sorted.get(i).attempt().run().seconds(),
                              sorted.get(i).problem().name()))
                  .toList());
        });
    return plot.svg();
  }

  private double charged(Entry entry) {
    boolean answered = entry.attempt().status() == Attempt.Status.VALID || entry.best();
    return answered ? entry.attempt().run().seconds() : timeout;
  }

  private static int points(List<Entry> entries) {
    return entries.stream().mapToInt(Entry::points).sum();
  }

  private static String count(List<Entry> entries, Predicate<Entry> test) {
    return Long.toString(entries.stream().filter(test).count());
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds);
  }
}
