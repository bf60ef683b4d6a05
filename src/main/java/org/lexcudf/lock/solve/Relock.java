package org.lexcudf.lock.solve;

import com.google.common.base.Preconditions;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.Procedure;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Solves from an earlier lock. What is needed depends on the solution, so a solve that has a
 * package for no reason is repeated: first without regard for it, since others may have moved for
 * its sake, and then without it. The last solve's optimum is thus the very lock, and every question
 * about the plan can be asked of it.
 */
public record Relock(
    Document document,
    EarlierLock earlier,
    @Nullable Criteria own,
    SoftLinks soft,
    RelockCriteria criteria)
    implements Procedure {

  /** The criteria are the user's own, or null for the policy's. */
  public static Task task(Document asked, EarlierLock earlier, @Nullable Criteria own, Task like) {
    Document document = RootVersions.chosen(asked, earlier, like);
    SoftLinks soft = SoftLinks.of(document, own);
    RelockCriteria criteria = new RelockCriteria(document, earlier, own, like.options().threads());
    BitSet locked = document.problem().universe().installed().toBitSet();
    Criteria first = criteria.of(locked, new BitSet(), new BitSet());
    Relock relock = new Relock(document, earlier, own, soft, criteria);
    return Task.of(document, first, like.options(), like.stop()).answeredBy(relock);
  }

  @Override
  public Task taskFor(Document asked, Task like) {
    boolean isSame = asked.hasSameUniverse(document);
    return task(asked, isSame ? earlier : new EarlierLock(earlier.lock, asked), own, like);
  }

  @Override
  public SolveResult solve(Task task, SolveListener listener) {
    Universe universe = task.problem().universe();
    BitSet wanted = universe.installed().toBitSet();
    BitSet barred = new BitSet();
    BitSet following = new BitSet();
    while (true) {
      Criteria round =
          criteria.of((BitSet) wanted.clone(), (BitSet) barred.clone(), (BitSet) following.clone());
      SolveResult result = task.with(round.fittedTo(task.problem())).solve(listener);
      if (!(result instanceof SolveResult.Solved solved)) {
        return result instanceof SolveResult.Impossible ? new SolveResult.Impossible(task) : result;
      }
      Installation solution = solved.installation();
      Reasons reasons = new Reasons(document, document.request(), solution, earlier, soft);
      BitSet needless = reasons.needless();
      BitSet recommended = recommendedVersions(solution, needless);
      recommended.andNot(following);
      int[] unwanted = wanted.stream().filter(pkg -> isNeedless(pkg, solution, needless)).toArray();
      if (solved.cutShort() != null || (needless.isEmpty() && recommended.isEmpty())) {
        return solved.lacking(
            Ints.asList(universe.installed().packages()).stream()
                .filter(pkg -> !wanted.get(pkg))
                .filter(pkg -> !solution.containsName(universe, universe.nameOf(pkg)))
                .toList());
      } else if (!recommended.isEmpty()) {
        following.or(recommended);
      } else if (unwanted.length > 0) {
        Arrays.stream(unwanted).forEach(wanted::clear);
      } else {
        Preconditions.checkState(!barred.intersects(needless), "a needless package cannot go");
        barred.or(needless);
      }
    }
  }

  /** Whether the solution has a locked package, or what has taken its place, for no reason. */
  private boolean isNeedless(int locked, Installation solution, BitSet needless) {
    Universe universe = document.problem().universe();
    List<Integer> heirs =
        solution.contains(locked)
            ? List.of(locked)
            : solution.versionsOf(universe, universe.nameOf(locked));
    return !heirs.isEmpty() && heirs.stream().allMatch(needless::get);
  }

  /** The newer versions of locked packages that would meet an upgrade's unmet recommendations. */
  private BitSet recommendedVersions(Installation solution, BitSet needless) {
    Universe universe = document.problem().universe();
    Members members = new Members(universe, solution);
    BitSet versions = new BitSet();
    for (int owner : solution.packages()) {
      boolean isUpgraded =
          !needless.get(owner)
              && earlier.entryOf(owner).isEmpty()
              && earlier.predecessorOf(owner).isPresent();
      if (isUpgraded) {
        members.clauses(owner, soft.relations()).stream()
            .filter(clause -> members.among(clause).isEmpty())
            .flatMapToInt(clause -> Arrays.stream(clause.packages()))
            .filter(this::isNoOlderThanLocked)
            .forEach(versions::set);
      }
    }
    return versions;
  }

  private boolean isNoOlderThanLocked(int pkg) {
    return earlier
        .predecessorOf(pkg)
        .filter(locked -> !EarlierLock.isOlder(pkg, locked, document))
        .isPresent();
  }
}
