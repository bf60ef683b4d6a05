package org.lexcudf.explain;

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
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.base.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.Task;

/** Finds the packages that can never be installed, each with its reason and root cause. */
public final class BreakageFinder {
  /**
   * A clause all of whose matches are broken. It explains its owner once they are all explained.
   */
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

  /** Checking more than one in so many packages reaches most of the others. */
  private static final int LARGE_SHARE = 8;

  /**
   * So many are explained side by side. It is fixed, so that no reason depends on the number of
   * threads.
   */
  private static final int BATCH = 64;

  /** The less company a package has, the fewer patches come into play when it is asked for. */
  private static final Criteria FEWEST =
      Criteria.inOrder(
          Term.fewest(
              "packages",
              "count(solution)",
              new Quantity.Total(PackageSet.SOLUTION, Weight.ByVersion.ONE)));

  private final Problem problem;
  private final StopSignal stop;
  private final Task task;
  private final Threads threads;
  private final Map<Integer, Broken> explained = new HashMap<>();
  private final ListMultimap<Integer, Doomed> waitingFor = ArrayListMultimap.create();
  private final Deque<Doomed> ready = new ArrayDeque<>();

  private BreakageFinder(Task task) {
    this.task = task;
    this.problem = task.problem();
    this.stop = task.stop();
    this.threads = task.options().threads();
  }

  /** Finds the broken ones among some subjects of an archive. The task is about its document. */
  public static Breakage find(
      Task task,
      Policy.Archive archive,
      BitSet subjects,
      boolean ofSources,
      SolveListener listener) {
    return new BreakageFinder(task).find(archive, subjects, ofSources, listener);
  }

  private Breakage find(
      Policy.Archive archive, BitSet subjects, boolean ofSources, SolveListener listener) {
    Universe universe = problem.universe();
    BitSet chosen = (BitSet) subjects.clone();
    chosen.andNot(archive.skipped());
    int total = chosen.cardinality();
    if (total > universe.size() / LARGE_SHARE) {
      universe.resolveAhead(threads);
    }
    BitSet broken = InstallabilitySearch.broken(task, chosen, listener);
    listener.counted(total, total);
    List<Broken> found =
        new ArrayList<>(
            total == universe.size() ? explainAll(broken) : explainEach(broken, ofSources));
    List<Integer> doubtful =
        archive.judgedAlone().stream()
            .filter(pkg -> chosen.get(pkg) && !broken.get(pkg))
            .boxed()
            .toList();
    List<Broken> notAlone = new ArrayList<>();
    for (Optional<Broken> verdict : threads.map("lexcudf-judge", doubtful, this::judgeAlone)) {
      verdict.ifPresent(failed -> (hasCompany(failed.pkg()) ? notAlone : found).add(failed));
    }
    Comparator<Broken> order = Comparator.comparing(Broken::pkg, universe::compare);
    found.sort(order);
    notAlone.sort(order);
    return new Breakage(
        task.document(), ofSources, found, notAlone, total, subjects.cardinality() - total);
  }

  /** Whether the package can be installed if all that it needs is asked for too. */
  private boolean hasCompany(int pkg) {
    Document literal = task.document().literally(demanding(List.of(pkg)));
    Installation company = solution(task.about(literal).with(FEWEST));
    return company != null
        && solution(task.asking(demanding(Ints.asList(company.packages())))) != null;
  }

  private @Nullable Installation solution(Task question) {
    Installation solution = question.solve(SolveListener.SILENT).solution();
    stop.check();
    return solution;
  }

  private Request demanding(List<Integer> packages) {
    return task.document().request().demanding(packages.stream().map(Demand::toInstall).toList());
  }

  private Task askingFor(int pkg) {
    return task.asking(demanding(List.of(pkg)));
  }

  private Optional<Broken> judgeAlone(int pkg) {
    BitSet only = new BitSet();
    only.set(pkg);
    boolean fails =
        !InstallabilitySearch.broken(askingFor(pkg), only, SolveListener.SILENT).isEmpty();
    return fails ? Optional.of(byCore(pkg)) : Optional.empty();
  }

  private List<Broken> byCores(List<Integer> packages) {
    return threads.map("lexcudf-explain", packages, this::byCore);
  }

  /** Where not all are checked, a reason cannot rest on that of another package. */
  private List<Broken> explainEach(BitSet broken, boolean ofSources) {
    SharedCores shared = new SharedCores(problem);
    List<Broken> found = new ArrayList<>();
    for (List<Integer> batch : Lists.partition(broken.stream().boxed().toList(), BATCH)) {
      List<Broken> reasons =
          threads.map(
              "lexcudf-explain",
              batch,
              pkg ->
                  byMissing(pkg).or(() -> bySharedCore(pkg, shared)).orElseGet(() -> byCore(pkg)));
      for (Broken each : reasons) {
        if (ofSources
            && each.proof() instanceof Broken.ByRefutation proof
            && shared.find(each.pkg()).isEmpty()) {
          shared.add(each.pkg(), proof.refutation().core());
        }
      }
      found.addAll(reasons);
    }
    return found;
  }

  private Optional<Broken> bySharedCore(int pkg, SharedCores shared) {
    return shared.find(pkg).map(core -> refuted(pkg, Refutation.ofCore(askingFor(pkg), core)));
  }

  private Optional<Broken> byMissing(int pkg) {
    Matches depends = problem.universe().matches(pkg, Property.DEPENDS);
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      if (depends.condition(clause) == Universe.NO_PACKAGE
          && depends.candidates(clause).isEmpty()) {
        Claim need = Claim.of(new Fact(Fact.Kind.DEPENDS, pkg, clause), problem);
        return Optional.of(new Broken(pkg, List.of(need), new Broken.ByDependency(need)));
      }
    }
    return Optional.empty();
  }

  private Collection<Broken> explainAll(BitSet broken) {
    Map<Boolean, List<Integer>> byDoom =
        broken.stream()
            .boxed()
            .collect(Collectors.partitioningBy(pkg -> noteDoomedClauses(pkg, broken)));
    passOn();
    // Those with no doomed clause are broken by a clash of their own.
    byCores(byDoom.getOrDefault(false, List.of())).forEach(this::record);
    passOn();
    for (int pkg : byDoom.getOrDefault(true, List.of())) {
      if (!explained.containsKey(pkg)) {
        // It lies on a cycle of broken packages.
        record(byCore(pkg));
        passOn();
      }
    }
    return explained.values();
  }

  private boolean noteDoomedClauses(int pkg, BitSet broken) {
    stop.check();
    Matches depends = problem.universe().matches(pkg, Property.DEPENDS);
    boolean any = false;
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      int[] matches = depends.packages(clause);
      if (depends.condition(clause) == Universe.NO_PACKAGE
          && Arrays.stream(matches).allMatch(broken::get)) {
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
      Claim need = Claim.of(doomed.fact, problem);
      List<Claim> obstacles =
          Ints.asList(doomed.matches).stream()
              .max(problem.universe()::compare)
              .map(newest -> requireNonNull(explained.get(newest)).obstacles())
              .orElse(List.of(need));
      record(new Broken(pkg, obstacles, new Broken.ByDependency(need)));
    }
  }

  private Broken byCore(int pkg) {
    return refuted(pkg, Refutation.brief(askingFor(pkg)));
  }

  private Broken refuted(int pkg, Refutation refutation) {
    stop.check();
    List<Claim> obstacles =
        refutation.argument().claims().stream()
            .filter(claim -> claim.excludes() || claim.targets().isEmpty())
            .toList();
    return new Broken(pkg, obstacles, new Broken.ByRefutation(refutation));
  }
}
