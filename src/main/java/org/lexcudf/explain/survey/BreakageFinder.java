package org.lexcudf.explain.survey;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.Task;

/** Finds the packages that can never be installed, each with its reason and root cause. */
public final class BreakageFinder {
  /** A check of more than an eighth of the packages reaches most of the others too. */
  private static final int LARGE_SHARE = 8;

  /** The fewer packages are asked for together, the fewer p2 patches come into play. */
  private static final Criteria FEWEST =
      Criteria.inOrder(
          Term.fewest(
              "packages",
              "count(solution)",
              new Quantity.Total(PackageSet.SOLUTION, Weight.ByVersion.ONE)));

  private final Task task;
  private final Archive archive;
  private final Universe universe;
  private final Threads threads;
  private final BreakageReasons reasons;

  /** The task is about the archive's document. */
  public BreakageFinder(Task task, Archive archive) {
    this.task = task;
    this.archive = archive;
    this.universe = task.problem().universe();
    this.threads = task.options().threads();
    this.reasons =
        new BreakageReasons(task, pkg -> archive.ofSources() && archive.subjects().get(pkg));
  }

  /**
   * Finds the broken ones among some of the archive's subjects.
   *
   * @param named whether the user has picked them, and so wants the whole of each reason
   */
  public Breakage find(BitSet subjects, boolean named, SolveListener listener) {
    BitSet chosen = (BitSet) subjects.clone();
    chosen.andNot(archive.skipped());
    int total = chosen.cardinality();
    BitSet broken = broken(chosen, left -> listener.counted(total - left, total));
    listener.counted(total, total);
    List<Broken> found = new ArrayList<>();
    Map<Integer, Broken> unjudged = new HashMap<>();
    for (Broken each : explain(broken, total == universe.size(), named)) {
      if (chosen.get(each.pkg())) {
        found.add(each);
      } else {
        unjudged.put(each.pkg(), each);
      }
    }
    List<Integer> doubtful =
        archive.judgedAlone().stream()
            .filter(pkg -> chosen.get(pkg) && !broken.get(pkg))
            .boxed()
            .toList();
    List<Broken> notAlone = new ArrayList<>();
    for (Optional<Broken> verdict : threads.map("lexcudf-judge", doubtful, this::judgeAlone)) {
      verdict.ifPresent(
          failed -> (isInstallableWithOthers(failed.pkg()) ? notAlone : found).add(failed));
    }
    Comparator<Broken> order = Comparator.comparing(Broken::pkg, universe::compare);
    found.sort(order);
    notAlone.sort(order);

    int skipped = subjects.cardinality() - total;
    return new Breakage(
        task.document(), archive.ofSources(), found, notAlone, unjudged, total, skipped);
  }

  /** The engine gets only those that neither a greedy witness nor a missing dependency decides. */
  private BitSet broken(BitSet chosen, IntConsumer progress) {
    BitSet undecided = (BitSet) chosen.clone();
    BitSet broken = new BitSet();
    if (isLargeShare(undecided) && archive.sketcher().isPresent()) {
      GreedyWitnesses.find(
          archive.sketcher().get().apply(threads, task.stop()),
          task.problem().demands(),
          chosen,
          witness -> Arrays.stream(witness).forEach(undecided::clear));
      broken = reasons.doomedAmong(undecided);
      undecided.andNot(broken);
    }
    if (isLargeShare(undecided)) {
      universe.resolveAhead(threads);
    }
    broken.or(InstallabilitySearch.broken(task, undecided, progress));
    return broken;
  }

  private boolean isLargeShare(BitSet packages) {
    return packages.cardinality() > universe.size() / LARGE_SHARE;
  }

  private Collection<Broken> explain(BitSet broken, boolean areAll, boolean named) {
    if (areAll) {
      return reasons.ofAll(broken);
    }
    return named
        ? reasons.inFull(broken.stream().boxed().toList())
        : reasons.withWhatTheyNeed(broken);
  }

  /** Whether the package can be installed if all that it needs is asked for too. */
  private boolean isInstallableWithOthers(int pkg) {
    Document literal =
        task.document().literally(reasons.askingFor(List.of(pkg)).document().request());
    Installation company = solution(task.about(literal).with(FEWEST));
    return company != null && solution(reasons.askingFor(Ints.asList(company.packages()))) != null;
  }

  private @Nullable Installation solution(Task question) {
    Installation solution = question.solve(SolveListener.SILENT).solution();
    task.stop().check();
    return solution;
  }

  private Optional<Broken> judgeAlone(int pkg) {
    BitSet only = new BitSet();
    only.set(pkg);
    boolean fails =
        !InstallabilitySearch.broken(reasons.askingFor(List.of(pkg)), only, left -> {}).isEmpty();
    return fails ? Optional.of(reasons.byCore(pkg)) : Optional.empty();
  }
}
