package org.lexcudf.explain.survey;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.core.Core;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.Task;

/** Finds why packages are broken. One that needs a broken package shares its root cause. */
final class BreakageReasons {
  /** A clause whose matches are all broken. It explains its owner once they are explained. */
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

  /** The cores that are sought at once. It is fixed, so reasons do not depend on the threads. */
  private static final int BATCH = 64;

  private static final int FEW_STEPS = 5;

  private final Task task;
  private final Problem problem;
  private final StopSignal stop;
  private final IntPredicate isSource;
  private final SharedCores shared;
  private final Map<Integer, Broken> explained = new HashMap<>();
  private final ListMultimap<Integer, Doomed> waitingFor = ArrayListMultimap.create();
  private final Deque<Doomed> ready = new ArrayDeque<>();

  BreakageReasons(Task task, IntPredicate isSource) {
    this.task = task;
    this.problem = task.problem();
    this.stop = task.stop();
    this.isSource = isSource;
    this.shared = new SharedCores(problem);
  }

  /** The task of installing some packages of an archive. */
  Task askingFor(List<Integer> packages) {
    return task.asking(
        task.document().request().demanding(packages.stream().map(Demand::toInstall).toList()));
  }

  /** A reason for each that goes all the way to the cause. */
  List<Broken> inFull(List<Integer> packages) {
    List<Broken> found = new ArrayList<>();
    for (List<Integer> batch : Lists.partition(packages, BATCH)) {
      for (Broken each : task.options().threads().map("lexcudf-explain", batch, this::byCore)) {
        if (isSource.test(each.pkg())
            && each.proof() instanceof Broken.ByRefutation proof
            && shared.find(each.pkg()).isEmpty()) {
          shared.add(each.pkg(), proof.refutation().core());
        }
        found.add(each);
      }
    }
    return found;
  }

  /** Reasons for some broken packages, and for those others that they rest on. */
  Collection<Broken> withWhatTheyNeed(BitSet some) {
    BitSet deeper = new BitSet();
    some.stream().filter(pkg -> !lacksAMatch(pkg)).forEach(deeper::set);
    BitSet reached = new BitSet();
    if (!deeper.isEmpty()) {
      Slice slice = Slicer.around(problem, deeper, stop);
      IntStream.range(0, slice.size())
          .map(slice::packageAt)
          .filter(pkg -> !some.get(pkg))
          .forEach(reached::set);
    }
    BitSet broken =
        reached.isEmpty() ? reached : InstallabilitySearch.broken(task, reached, left -> {});
    broken.or(some);
    return ofAll(closure(some, broken));
  }

  /** Those of the packages that are broken by a missing dependency a few steps away. */
  BitSet doomedAmong(BitSet some) {
    BitSet doomed = new BitSet();
    int before = -1;
    for (int step = 0; step < FEW_STEPS && doomed.cardinality() > before; step++) {
      before = doomed.cardinality();
      for (int pkg = some.nextSetBit(0); pkg >= 0; pkg = some.nextSetBit(pkg + 1)) {
        if (!doomed.get(pkg) && !doomedClauses(pkg, doomed).isEmpty()) {
          doomed.set(pkg);
        }
      }
    }
    return doomed;
  }

  private boolean lacksAMatch(int pkg) {
    return !doomedClauses(pkg, new BitSet()).isEmpty();
  }

  /** The packages that some lead to by clauses which only broken ones match. */
  private BitSet closure(BitSet some, BitSet broken) {
    BitSet closure = (BitSet) some.clone();
    Deque<Integer> unexplored = new ArrayDeque<>(some.stream().boxed().toList());
    while (!unexplored.isEmpty()) {
      int pkg = unexplored.removeFirst();
      for (Doomed doomed : lacksAMatch(pkg) ? List.<Doomed>of() : doomedClauses(pkg, broken)) {
        for (int match : doomed.matches) {
          if (!closure.get(match)) {
            closure.set(match);
            unexplored.addLast(match);
          }
        }
      }
    }
    return closure;
  }

  /** Reasons for broken packages that may rest on each other. */
  Collection<Broken> ofAll(BitSet broken) {
    List<Integer> doomed = new ArrayList<>();
    List<Integer> clashing = new ArrayList<>();
    broken.stream().forEach(pkg -> (noteDoomedClauses(pkg, broken) ? doomed : clashing).add(pkg));
    passOn();
    // Those with no doomed clause are broken by a clash of their own.
    inFull(clashing).forEach(this::record);
    passOn();
    for (int pkg : doomed) {
      if (!explained.containsKey(pkg)) {
        // It lies on a cycle of broken packages.
        record(byCore(pkg));
        passOn();
      }
    }
    return explained.values();
  }

  private boolean noteDoomedClauses(int pkg, BitSet broken) {
    List<Doomed> clauses = doomedClauses(pkg, broken);
    for (Doomed doomed : clauses) {
      Arrays.stream(doomed.matches).forEach(match -> waitingFor.put(match, doomed));
      if (doomed.matches.length == 0) {
        ready.addLast(doomed);
      }
    }
    return !clauses.isEmpty();
  }

  private List<Doomed> doomedClauses(int pkg, BitSet broken) {
    stop.check();
    Matches depends = problem.universe().matches(pkg, Property.DEPENDS);
    List<Doomed> clauses = new ArrayList<>(0);
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      int[] matches = depends.packages(clause);
      if (depends.alwaysBinds(clause) && Arrays.stream(matches).allMatch(broken::get)) {
        clauses.add(new Doomed(new Fact(Fact.Kind.DEPENDS, pkg, clause), matches));
      }
    }
    return clauses;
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
      Claim need = Claim.of(doomed.fact, problem);
      int newest =
          Ints.asList(doomed.matches).stream()
              .max(problem.universe()::compare)
              .orElse(Universe.NO_PACKAGE);
      List<Claim> obstacles =
          newest == Universe.NO_PACKAGE
              ? List.of(need)
              : requireNonNull(explained.get(newest)).obstacles();
      record(new Broken(pkg, obstacles, new Broken.ByDependency(need, newest)));
    }
  }

  Broken byCore(int pkg) {
    Task asked = askingFor(List.of(pkg));
    Optional<Core> known =
        isSource.test(pkg)
            ? new ForcedConflicts(asked.problem()).find(pkg).or(() -> shared.find(pkg))
            : Optional.empty();
    Refutation refutation =
        known.isPresent() ? Refutation.ofCore(asked, known.get()) : Refutation.brief(asked);
    stop.check();
    List<Claim> obstacles =
        refutation.argument().claims().stream()
            .filter(claim -> claim.excludes() || claim.targets().isEmpty())
            .toList();
    return new Broken(pkg, obstacles, new Broken.ByRefutation(refutation));
  }
}
