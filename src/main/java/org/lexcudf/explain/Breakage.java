package org.lexcudf.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lexcudf.base.StopSignal;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.project.Fact;

/** The packages of a universe that can never be installed, each with its reason and root cause. */
public final class Breakage {
  private static final int REASON_LINES = 12;
  private static final int CAUSES_NAMED = 3;

  /**
   * A package that cannot be installed.
   *
   * @param cause the obstacle at the bottom, which many packages may share
   * @param reason lines that lead from the package to that, or to another broken package
   */
  public record Broken(int pkg, String cause, List<String> reason) {}

  /** A clause all of whose matches are broken. It becomes a reason once they all have theirs. */
  private static final class Doomed {
    final Fact fact;
    final int[] matches;
    int unexplained;

    Doomed(Fact fact, int[] matches) {
      this.fact = fact;
      this.matches = matches;
      this.unexplained = matches.length;
    }
  }

  private final Problem problem;
  private final Labels labels;
  private final StopSignal stop;
  private final Map<Integer, Broken> explained = new HashMap<>();
  private final Map<Integer, List<Doomed>> waitingFor = new HashMap<>();
  private final Deque<Doomed> ready = new ArrayDeque<>();

  private Breakage(Universe universe, Labels labels, StopSignal stop) {
    this.problem = new Problem(universe.withoutKeep(pkg -> true), Request.EMPTY);
    this.labels = labels;
    this.stop = stop;
  }

  /** The broken packages by cause, the largest group first. Requests and keeps play no part. */
  public static Map<String, List<Broken>> find(Labels labels, StopSignal stop) {
    Universe universe = labels.universe();
    Map<String, List<Broken>> byCause = new TreeMap<>();
    new Breakage(universe, labels, stop)
        .explainAll().stream()
            .sorted((a, b) -> universe.compare(a.pkg(), b.pkg()))
            .forEach(
                broken ->
                    byCause
                        .computeIfAbsent(broken.cause(), unused -> new ArrayList<>())
                        .add(broken));
    Map<String, List<Broken>> sorted = new LinkedHashMap<>();
    byCause.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .forEach(group -> sorted.put(group.getKey(), group.getValue()));
    return sorted;
  }

  private Collection<Broken> explainAll() {
    BitSet broken = Installability.broken(problem, stop);
    Map<Boolean, List<Integer>> byDoom =
        broken.stream()
            .boxed()
            .collect(Collectors.partitioningBy(pkg -> noteDoomedClauses(pkg, broken)));
    passOn();
    // These are broken by a clash of their own; the order of the results does not depend on
    // threads.
    List<Broken> clashing =
        byDoom.getOrDefault(false, List.of()).parallelStream().map(this::byCore).toList();
    clashing.forEach(this::record);
    passOn();
    for (int pkg : byDoom.getOrDefault(true, List.of())) {
      if (!explained.containsKey(pkg)) { // it lies on a cycle of broken packages
        record(byCore(pkg));
        passOn();
      }
    }
    return explained.values();
  }

  private boolean noteDoomedClauses(int pkg, BitSet broken) {
    Matches depends = new Matches(problem.universe()).load(pkg, Property.DEPENDS);
    boolean any = false;
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      int[] matches = depends.packages(clause);
      if (Arrays.stream(matches).allMatch(broken::get)) {
        Doomed doomed = new Doomed(new Fact(Fact.Kind.DEPENDS, pkg, clause), matches);
        Arrays.stream(matches)
            .forEach(
                match ->
                    waitingFor.computeIfAbsent(match, unused -> new ArrayList<>()).add(doomed));
        if (matches.length == 0) {
          ready.addLast(doomed);
        }
        any = true;
      }
    }
    return any;
  }

  private void record(Broken broken) {
    explained.put(broken.pkg(), broken);
    for (Doomed doomed : waitingFor.getOrDefault(broken.pkg(), List.of())) {
      if (--doomed.unexplained == 0) {
        ready.addLast(doomed);
      }
    }
  }

  private void passOn() {
    while (!ready.isEmpty()) {
      Doomed doomed = ready.removeFirst();
      int pkg = doomed.fact.subject();
      if (explained.containsKey(pkg)) {
        continue;
      }
      Statement need = Statement.merge(List.of(doomed.fact), problem, labels);
      if (doomed.matches.length == 0) {
        record(
            new Broken(
                pkg,
                obstacle(need),
                List.of(need.text(labels) + Argument.absence(need, problem, labels))));
      } else {
        int newest = Collections.max(need.targets(), problem.universe()::compare);
        String reason =
            need.text(labels) + ", but " + labels.packages(need.targets()) + " cannot be installed";
        record(new Broken(pkg, requireNonNull(explained.get(newest)).cause(), List.of(reason)));
      }
    }
  }

  private Broken byCore(int pkg) {
    Refutation refutation =
        Refutation.brief(problem.with(List.of(new Demand(List.of(pkg), true))), labels, stop);
    stop.check();
    List<Statement> statements = refutation.statements();
    List<String> clashes =
        statements.stream()
            .filter(Statement::excludes)
            .map(this::obstacle)
            .distinct()
            .sorted()
            .toList();
    if (clashes.isEmpty()) {
      return new Broken(
          pkg,
          "a clash that is too involved to show",
          List.of(labels.pkg(pkg) + " has no consistent set of dependencies"));
    }
    return new Broken(
        pkg, Labels.shortened(clashes, CAUSES_NAMED, "; "), refutation.tree(REASON_LINES));
  }

  private String obstacle(Statement statement) {
    return switch (statement.kind()) {
      case EXCLUSIVE -> "two versions of " + statement.object() + " are needed";
      case CONFLICTS ->
          labels.name(problem.universe().nameOf(statement.facts().get(0).subject()))
              + " conflicts with "
              + statement.object();
      default -> statement.object() + " is missing";
    };
  }
}
