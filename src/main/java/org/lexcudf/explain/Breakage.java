package org.lexcudf.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.lexcudf.base.StopSignal;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.Task;

/** The packages of a universe that can never be installed, each with its reason and root cause. */
public final class Breakage {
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

  private final StopSignal stop;
  private final boolean parallel;
  private final Map<Integer, Broken> explained = new HashMap<>();
  private final ListMultimap<Integer, Doomed> waitingFor = ArrayListMultimap.create();
  private final Deque<Doomed> ready = new ArrayDeque<>();

  private Breakage(Task task) {
    this.problem = task.problem();
    this.stop = task.stop();
    this.parallel = task.options().threads() > 1;
  }

  /** The broken ones of the chosen packages, in order. The problem has no request and no keeps. */
  public static List<Broken> find(Task task, BitSet chosen, SolveListener listener) {
    Universe universe = task.problem().universe();
    if (chosen.cardinality() == universe.size() && task.options().threads() > 1) {
      universe.fields().prepareAll();
    }
    BitSet broken = Installability.broken(task.problem(), chosen, task.stop(), listener);
    listener.counted(chosen.cardinality(), chosen.cardinality());
    Breakage breakage = new Breakage(task);
    // Where not all are checked, a reason cannot rest on that of another package.
    Collection<Broken> explained =
        chosen.cardinality() == universe.size()
            ? breakage.explainAll(broken)
            : broken.stream().mapToObj(breakage::byCore).toList();
    BitSet doubtful = universe.fields().fittedPackages();
    doubtful.and(chosen);
    doubtful.andNot(broken);
    List<Broken> alone =
        StreamSupport.stream(doubtful.stream().boxed().toList().spliterator(), breakage.parallel)
            .filter(breakage::failsAlone)
            .map(breakage::byCore)
            .toList();
    return ImmutableList.sortedCopyOf(
        Comparator.comparing(Broken::pkg, universe::compare), Iterables.concat(explained, alone));
  }

  private Problem askingFor(int pkg) {
    return problem.with(List.of(new Demand(List.of(pkg), true)));
  }

  private boolean failsAlone(int pkg) {
    BitSet only = new BitSet();
    only.set(pkg);
    return !Installability.broken(askingFor(pkg), only, stop, SolveListener.SILENT).isEmpty();
  }

  private Collection<Broken> explainAll(BitSet broken) {
    Map<Boolean, List<Integer>> byDoom =
        broken.stream()
            .boxed()
            .collect(Collectors.partitioningBy(pkg -> noteDoomedClauses(pkg, broken)));
    passOn();
    // These are broken by a clash of their own; the order of the results does not depend on
    // threads.
    List<Broken> clashing =
        StreamSupport.stream(byDoom.getOrDefault(false, List.of()).spliterator(), parallel)
            .map(this::byCore)
            .toList();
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
    stop.check();
    Matches depends = new Matches(problem.universe()).load(pkg, Property.DEPENDS);
    boolean any = false;
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      int[] matches = depends.packages(clause);
      if (Arrays.stream(matches).allMatch(broken::get)) {
        Doomed doomed = new Doomed(new Fact(Fact.Kind.DEPENDS, pkg, clause), matches);
        Arrays.stream(matches).forEach(match -> waitingFor.put(match, doomed));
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
    for (Doomed doomed : waitingFor.get(broken.pkg())) {
      if (--doomed.unexplained == 0) {
        ready.addLast(doomed);
      }
    }
  }

  private void passOn() {
    while (!ready.isEmpty()) {
      stop.check();
      Doomed doomed = ready.removeFirst();
      int pkg = doomed.fact.subject();
      if (explained.containsKey(pkg)) {
        continue;
      }
      Claim need = Claim.of(List.of(doomed.fact), problem);
      List<Claim> obstacles =
          Ints.asList(doomed.matches).stream()
              .max(problem.universe()::compare)
              .map(newest -> requireNonNull(explained.get(newest)).obstacles())
              .orElse(List.of(need));
      record(new Broken(pkg, obstacles, new Broken.ByDependency(Step.needing(need, problem))));
    }
  }

  private Broken byCore(int pkg) {
    Refutation refutation = Refutation.brief(askingFor(pkg), stop);
    stop.check();
    List<Claim> obstacles =
        refutation.claims().stream()
            .filter(claim -> claim.excludes() || claim.targets().isEmpty())
            .toList();
    return new Broken(pkg, obstacles, new Broken.ByRefutation(refutation));
  }
}
