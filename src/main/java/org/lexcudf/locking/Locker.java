package org.lexcudf.locking;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Naming;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.lock.Lock;
import org.lexcudf.lock.LockedPackage;
import org.lexcudf.lock.LockedRequest;
import org.lexcudf.lock.PackageKey;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** Solves a request, and makes a lock of the solution. */
public final class Locker {
  private final Task task;
  private final Document document;
  private final Naming naming;
  private final Past past;
  private final @Nullable Lock earlier;
  private final boolean knowsNeeds;

  /** The user's criteria, now or in the earlier lock, or null. */
  private final @Nullable Criteria typed;

  /** The criteria to use in place of the policy's, or null. */
  private final @Nullable Criteria own;

  /**
   * Sets up a lock for the task's document.
   *
   * @param typed the user's criteria, or null
   * @param stated those that the file names, or null
   */
  public Locker(Task asked, @Nullable Criteria typed, @Nullable Criteria stated) {
    this.earlier = asked.document().provenance().lock();
    this.naming = asked.document().naming();
    this.past = new Past(asked.document());
    Continuation next =
        earlier == null
            ? new Continuation(asked.document(), "", true)
            : Continuation.of(asked.document(), earlier);
    this.knowsNeeds = next.knowsNeeds();
    this.typed =
        typed != null || next.criteria().isEmpty() ? typed : Criteria.parse(next.criteria());
    this.own = this.typed != null ? this.typed : stated;
    Policy policy = next.document().ecosystem().policy().forLock();
    Document locking = next.document().under(own == null ? policy : policy.under(own));
    this.document = earlier == null ? locking : withoutLockedKeeps(locking, past);
    this.task =
        Task.of(
            document,
            own == null ? null : PinnedCriteria.of(own, document.interpretation()),
            asked.options(),
            asked.stop());
  }

  /** A keep guards a system. A package that only a lock has brought may go again. */
  private static Document withoutLockedKeeps(Document document, Past past) {
    Universe universe = document.problem().universe();
    Set<Request.Lift> lifts =
        universe.kept().stream()
            .filter(pkg -> !past.isPreinstalled(pkg))
            .map(pkg -> new Request.Lift(pkg, universe.keep(pkg)))
            .collect(toImmutableSet());
    return lifts.isEmpty() ? document : document.with(document.request().lifting(lifts));
  }

  public Locking lock(SolveListener listener) {
    if (earlier == null) {
      refuseNothing();
      SolveResult result = task.solve(listener);
      return result instanceof SolveResult.Solved solved
          ? locked(task.problem(), solved, solved.installation())
          : failure(result);
    }
    // The criteria may be the earlier lock's, which nobody has checked against these packages yet.
    task.criteria().check(task.problem().universe().schema());
    Relock.Outcome outcome = relock(listener);
    if (outcome.result() instanceof SolveResult.Solved solved) {
      return locked(outcome.problem(), solved, outcome.needed());
    }
    // A fix changes the request, so it is sought under the task's criteria, and not under those
    // that Relock made for this very request.
    return failure(
        outcome.result() instanceof SolveResult.Impossible
            ? new SolveResult.Impossible(task)
            : outcome.result());
  }

  /**
   * An empty lock is rarely meant. More likely the earlier lock's file has been emptied by mistake.
   */
  private void refuseNothing() {
    if (!document.request().withUpgradeAll(false).asksForPackages()
        && !document.request().asksForEssentials()
        && task.problem().universe().installed().packages().length == 0) {
      throw new InputException(
          "there is nothing to lock: nothing is asked for, and nothing is installed");
    }
  }

  /**
   * Under some policies, such as p2's, an entry means the highest version of its name. The request
   * is then tried with the locked versions first, and as it stands only if that fails. Under
   * --upgrade-all the order is the reverse.
   */
  private Relock.Outcome relock(SolveListener listener) {
    if (!document.ecosystem().policy().installsHighest()) {
      return new Relock(task, own, past, knowsNeeds).solve(listener);
    }
    Universe universe = document.ecosystem().universe();
    Task settled =
        task.asking(document.request().settledFor(universe.installed(), universe.offers()));
    boolean moves = document.request().upgradeAll();
    Relock.Outcome outcome =
        new Relock(moves ? task : settled, own, past, knowsNeeds).solve(listener);
    return outcome.result() instanceof SolveResult.Impossible
        ? new Relock(moves ? settled : task, own, past, knowsNeeds).solve(listener)
        : outcome;
  }

  private static Locking failure(SolveResult result) {
    return result instanceof SolveResult.Impossible proof
        ? new Locking.Impossible(proof)
        : new Locking.Unknown(((SolveResult.Unknown) result).interruption());
  }

  private Locking locked(Problem problem, SolveResult.Solved solved, Installation installation) {
    List<Integer> members =
        Arrays.stream(installation.packages())
            .filter(pkg -> naming.standIn(pkg).isEmpty())
            .boxed()
            .toList();
    Multiset<PackageKey> names =
        HashMultiset.create(Lists.transform(members, pkg -> naming.key(pkg).withoutVersion()));
    Needs needs = new Needs(problem, installation, past);
    List<LockedPackage> packages = new ArrayList<>();
    for (int pkg : members) {
      List<PackageKey> dependencies =
          needs.dependenciesOf(pkg).stream()
              .filter(other -> naming.standIn(other).isEmpty())
              .map(naming::key)
              .map(key -> names.count(key.withoutVersion()) > 1 ? key : key.withoutVersion())
              .sorted()
              .toList();
      packages.add(
          new LockedPackage(
              naming.key(pkg), naming.download(pkg), past.isPreinstalled(pkg), dependencies));
    }
    packages.sort(Comparator.comparing(LockedPackage::key));
    RequestRecord asked = new RequestRecord(document);
    List<String> warnings = new ArrayList<>(document.interpretation().cautions(installation));
    if (earlier != null && earlier.request() != null) {
      asked.losses(earlier.request(), installation).ifPresent(warnings::add);
    }
    LockedRequest request =
        knowsNeeds ? asked.words(typed == null ? "" : typed.text()).orElse(null) : null;
    return new Locking.Locked(
        new Lock(document.ecosystem().policy().platform(), request, packages),
        task,
        solved,
        warnings);
  }
}
