package org.lexcudf.lock;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.lock.solve.EarlierLock;
import org.lexcudf.lock.solve.Reasons;
import org.lexcudf.lock.solve.Relock;
import org.lexcudf.lock.solve.SoftLinks;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** Makes a lock: a first one from a solve, or the next one from an earlier lock and a command. */
public final class Locker {
  private final RequestText edit;
  private final Amendment amendment;
  private final EarlierLock earlier;
  private final SoftLinks soft;
  private final Task task;

  /** The criteria that the command has, or null. */
  private final @Nullable Criteria usersCriteria;

  /**
   * Sets up a lock for the task's document.
   *
   * @param usersCriteria the user's criteria, or null
   * @param filesCriteria those that the file names, or null
   * @throws InputException if the earlier lock's request cannot be amended or repeated
   */
  public Locker(
      Task asked,
      @Nullable Criteria usersCriteria,
      @Nullable Criteria filesCriteria,
      RequestText edit) {
    this.edit = edit;
    this.usersCriteria = usersCriteria;
    Document document = asked.document();
    Lock stored = document.provenance().lock();
    EarlierLock found = new EarlierLock(stored, document);
    if (stored != null) {
      document.policy().locks().requireSettingsOf(stored);
      found =
          stored.isOfFirstFormat()
              ? new EarlierLock(FirstFormat.withReasons(found, document, filesCriteria), document)
              : found;
    }
    this.amendment = new Amendment(document, found, edit);
    RequestText recorded = amendment.record(usersCriteria);
    Criteria inForce =
        usersCriteria != null && hasOwnCriteria()
            ? usersCriteria
            : RecordedRequests.criteria(recorded, document).orElse(filesCriteria);
    if (stored == null) {
      this.earlier = found;
      document = forLock(document, inForce);
      Criteria criteria =
          inForce == null ? null : document.interpretation().criteria().before(inForce);
      this.task = Task.of(document, criteria, asked.options(), asked.stop());
    } else {
      List<LockedPackage> packages =
          found.lock.packages().stream().map(this::withoutReleasedMarks).toList();
      this.earlier = new EarlierLock(found.lock.with(packages), document);
      RecordedRequests.requireEntries(recorded, document, earlier);
      document = withoutLockedKeeps(forLock(amended(recorded, document), inForce), recorded);
      this.task = Relock.task(document, earlier, inForce, asked);
    }
    this.soft = SoftLinks.of(task.document(), inForce);
  }

  private static Document forLock(Document document, @Nullable Criteria inForce) {
    Policy policy = document.policy().variant(Policy.Use.LOCK, Criteria.NONE);
    return document.under(
        inForce == null ? policy : policy.variant(Policy.Use.OWN_CRITERIA, inForce));
  }

  private Document amended(RequestText recorded, Document document) {
    Request upgrades =
        new Request(List.of(), List.of(), amendment.command.upgrade())
            .withUpgradeAll(amendment.command.upgradeAll());
    return RecordedRequests.ask(recorded, document).extending(upgrades);
  }

  private LockedPackage withoutReleasedMarks(LockedPackage pkg) {
    if (amendment.released.contains(pkg.key())) {
      return pkg.without(Mark.STAYING);
    }
    return edit.has(Switch.FRESH) ? pkg.without(Set.of(Mark.KEPT)) : pkg;
  }

  /** Keeps guard a real system. What only a lock has brought may go again, unless it is held. */
  private Document withoutLockedKeeps(Document document, RequestText recorded) {
    LockSupport support = document.policy().locks();
    Set<Request.Lift> lifts = new HashSet<>();
    for (String name : earlier.lock.recorded().get(Part.HOLD)) {
      lifts.addAll(recorded.get(Part.HOLD).contains(name) ? Set.of() : support.releasing(name));
    }
    Document released = lifting(lifts, document);
    Universe universe = released.problem().universe();
    Naming naming = document.naming();
    Set<Request.Lift> keeps =
        universe.kept().stream()
            .filter(pkg -> !earlier.marks(pkg, Mark.PREINSTALLED))
            .filter(pkg -> naming.aliases().standIn(pkg).isEmpty())
            .filter(pkg -> !recorded.get(Part.HOLD).contains(naming.name(pkg)))
            .map(pkg -> new Request.Lift(pkg, universe.keep(pkg)))
            .collect(toImmutableSet());
    return lifting(keeps, released);
  }

  private static Document lifting(Set<Request.Lift> lifts, Document document) {
    return lifts.isEmpty() ? document : document.with(document.request().lifting(lifts));
  }

  /** Whether the command or the earlier lock has criteria. */
  public boolean hasOwnCriteria() {
    return !amendment.record(usersCriteria).get(Part.CRITERIA).isEmpty();
  }

  /** Its solution is the lock's. */
  public Task task() {
    return task;
  }

  /**
   * Checks what the task's result does to the earlier lock.
   *
   * @throws InputException if it loses something that no one has given up, or an upgrade is stuck
   */
  public void review(SolveResult result) {
    if (!earlier.exists()) {
      return;
    } else if (result instanceof SolveResult.Solved solved && solved.cutShort() == null) {
      new Refusals(task.document(), earlier, amendment, solved.installation()).raise(edit, soft);
    } else if (!(result instanceof SolveResult.Impossible)) {
      return;
    }
    amendment
        .command
        .upgrade()
        .forEach(upgrade -> StuckUpgrades.refuse(upgrade, task, result.solution()));
  }

  /** A search that is cut short may have moved anything, so it never replaces an earlier lock. */
  public Locking lock(SolveListener listener) {
    refuseNothing();
    SolveResult result = task.solve(listener);
    review(result);
    if (result instanceof SolveResult.Impossible proof) {
      return new Locking.Impossible(proof);
    } else if (result instanceof SolveResult.Unknown unknown) {
      throw unknown.cause();
    }
    SolveResult.Solved solved = (SolveResult.Solved) result;
    if (earlier.exists() && solved.cutShort() != null) {
      throw solved.cutShort();
    }
    return locked(solved);
  }

  /** An empty lock is rarely meant. More likely the earlier lock was emptied by mistake. */
  private void refuseNothing() {
    Request request = task.document().request();
    if (!earlier.exists()
        && !request.withUpgradeAll(false).asksForPackages()
        && !request.asksForEssentials()
        && task.problem().universe().installed().packages().length == 0) {
      throw new InputException(
          "there is nothing to lock: nothing is asked for, and nothing is installed");
    }
  }

  private Locking locked(SolveResult.Solved solved) {
    Document document = task.document();
    Installation solution = solved.installation();
    if (!earlier.exists()) {
      amendment.addSystem(
          document.policy().locks().requestOfSystem(document.request(), solution), solution);
    }
    RequestText recorded = amendment.record(usersCriteria);
    Request request = RecordedRequests.ask(recorded, document).request();
    Reasons reasons = new Reasons(document, request, solution, earlier, soft).forAll();
    LockContents contents = new LockContents(document, earlier, solution, amendment.command);
    List<String> warnings = new ArrayList<>(document.interpretation().upkeep().cautions(solution));
    warnings.addAll(contents.warnings());
    warnings.addAll(idleWishes(recorded, solution));
    return new Locking.Locked(contents.lock(recorded, reasons), task, solved, warnings);
  }

  /** The parts of the request that have no effect, though their author may think so. */
  private List<String> idleWishes(RequestText recorded, Installation solution) {
    Document document = task.document();
    List<String> warnings = new ArrayList<>();
    RequestParser parser = new RequestParser(document, false);
    for (String words : recorded.get(Part.OPTIONAL)) {
      if (Arrays.stream(parser.recordedRequirement(words).candidates().packages())
          .noneMatch(solution::contains)) {
        warnings.add(
            "the optional %s is left out; \"lexcudf plan\" with --installed says why"
                .formatted(Printable.of(words)));
      }
    }
    for (String name : recorded.get(Part.HOLD)) {
      if (parser.knownRequirement(name).isEmpty()) {
        warnings.add(
            "the lock has a hold on " + Printable.quoted(name) + ", but no package has that name");
      }
    }
    return warnings;
  }
}
