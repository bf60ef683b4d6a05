package org.lexcudf.testing;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.testing.Scenario.Need;
import org.lexcudf.testing.Scenario.Pkg;

/** A criterion of a {@link Scenario}, measured straight from its definition. */
public record Yardstick(int sign, String function, String set) {
  private static final List<String> WORDS =
      List.of("removed", "new", "changed", "versionchanged", "notuptodate");
  private static final List<String> FUNCTIONS =
      List.of(
          "count",
          "count",
          "sum",
          "sum",
          "notuptodate",
          "unsat_recommends",
          "aligned",
          "lag",
          "lead",
          "fallbacks",
          "matching",
          "p2penalty");
  private static final List<String> SETS =
      List.of(
          "solution",
          "solution",
          "solution",
          "changed",
          "changed",
          "new",
          "staying",
          "removed",
          "added",
          "up",
          "down",
          "installrequest",
          "upgraderequest",
          "direct",
          "request");

  public static Yardstick random(Random random) {
    int sign = random.nextInt(3) == 0 ? -1 : 1;
    if (random.nextInt(30) == 0) {
      return new Yardstick(sign, "nunsat[recommends:,false]", "");
    }
    return random.nextInt(3) == 0
        ? new Yardstick(sign, WORDS.get(random.nextInt(WORDS.size())), "")
        : new Yardstick(
            sign,
            FUNCTIONS.get(random.nextInt(FUNCTIONS.size())),
            SETS.get(random.nextInt(SETS.size())));
  }

  public static List<Yardstick> several(Random random, int count) {
    return IntStream.range(0, count).mapToObj(i -> random(random)).toList();
  }

  public static String criteria(List<Yardstick> yardsticks) {
    return yardsticks.stream().map(Yardstick::toString).collect(Collectors.joining(","));
  }

  /** The values to minimise. */
  public static long[] costs(List<Yardstick> yardsticks, Scenario scenario, List<Pkg> state) {
    return yardsticks.stream()
        .mapToLong(each -> each.sign * each.measure(scenario, state))
        .toArray();
  }

  @Override
  public String toString() {
    String extra =
        function.equals("sum") ? ",size" : function.equals("aligned") ? ",group,version" : "";
    if (function.equals("matching")) {
      return (sign > 0 ? "-" : "+")
          + "count("
          + set
          + (set.length() % 2 == 0 ? ",Group:=,g,)" : ",group:~)^[fg]$))");
    }
    return (sign > 0 ? "-" : "+") + function + (set.isEmpty() ? "" : "(" + set + extra + ")");
  }

  public long measure(Scenario scenario, List<Pkg> state) {
    if (function.startsWith("nunsat")) {
      return state.stream()
          .flatMap(pkg -> pkg.recommends().stream())
          .filter(clause -> clause.stream().noneMatch(need -> hasReal(state, need)))
          .count();
    }
    if (set.isEmpty()) {
      return scenario.packages().stream()
          .map(Pkg::name)
          .distinct()
          .filter(name -> countsName(scenario, state, name))
          .count();
    }
    List<Pkg> members =
        scenario.packages().stream().filter(pkg -> isMember(scenario, state, pkg)).toList();
    if (function.equals("aligned")) {
      return members.stream().map(pkg -> pkg.group() + " " + pkg.version()).distinct().count()
          - members.stream().map(Pkg::group).distinct().count();
    }
    return members.stream().mapToLong(pkg -> weight(scenario, state, pkg)).sum();
  }

  private static boolean hasReal(List<Pkg> state, Need need) {
    return versions(state, need.name()).stream().anyMatch(need::admits);
  }

  private long weight(Scenario scenario, List<Pkg> state, Pkg pkg) {
    int lag = versions(scenario.packages(), pkg.name()).tailSet(pkg.version(), false).size();
    return switch (function) {
      case "count" -> 1;
      case "sum" -> pkg.size();
      case "matching" -> pkg.group().equals("g") ? 1 : 0;
      case "fallbacks" ->
          pkg.depends().stream()
              .filter(clause -> clause.size() > 1 && !Scenario.has(state, clause.get(0)))
              .count();
      case "notuptodate" -> Math.min(lag, 1);
      case "lag" -> lag;
      case "lead" -> versions(scenario.packages(), pkg.name()).headSet(pkg.version(), false).size();
      case "p2penalty" -> pkg.installed() ? 1 : 2L << lag;
      default ->
          pkg.recommends().stream().filter(clause -> !Scenario.hasAny(state, clause)).count();
    };
  }

  private boolean countsName(Scenario scenario, List<Pkg> state, String name) {
    Set<Long> before = versions(scenario.installed(), name);
    Set<Long> after = versions(state, name);
    return switch (function) {
      case "removed" -> !before.isEmpty() && after.isEmpty();
      case "new" -> before.isEmpty() && !after.isEmpty();
      case "changed" -> !before.equals(after);
      case "versionchanged" -> !before.isEmpty() && !after.isEmpty() && !before.equals(after);
      default -> !after.isEmpty() && !after.contains(versions(scenario.packages(), name).last());
    };
  }

  private boolean isMember(Scenario scenario, List<Pkg> state, Pkg pkg) {
    TreeSet<Long> before = versions(scenario.installed(), pkg.name());
    boolean present = state.contains(pkg);
    boolean installs = scenario.install().stream().anyMatch(pkg::matches);
    boolean upgrades = scenario.upgrade().stream().anyMatch(pkg::matches);
    return switch (set) {
      case "solution" -> present;
      case "changed" -> present != pkg.installed();
      case "added" -> present && !pkg.installed();
      case "new" -> present && before.isEmpty();
      case "staying" -> present && !before.isEmpty();
      case "removed" -> pkg.installed() && versions(state, pkg.name()).isEmpty();
      case "up" -> present && !before.isEmpty() && pkg.version() > before.last();
      case "down" -> present && !before.isEmpty() && pkg.version() < before.first();
      case "installrequest" -> present && installs;
      case "upgraderequest" -> present && upgrades;
      case "direct" ->
          present
              && scenario.packages().stream()
                  .filter(
                      user ->
                          Stream.concat(scenario.install().stream(), scenario.upgrade().stream())
                              .anyMatch(user::matches))
                  .flatMap(user -> user.depends().stream())
                  .flatMap(List::stream)
                  .anyMatch(pkg::matches);
      default -> present && (installs || upgrades);
    };
  }

  private static TreeSet<Long> versions(List<Pkg> state, String name) {
    return state.stream()
        .filter(pkg -> pkg.name().equals(name))
        .map(Pkg::version)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
