package org.lexcudf.explain.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lexcudf.base.Joined;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.explain.core.Core;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Fact;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Finds the fixes that a user would want: first by other versions alone, then by keeps alone, and
 * then by whatever costs least. Each is confirmed by solving the request that the user would then
 * make.
 */
public final class SuggestionFinder {
  private static final int MAX_SHOWN = 4;
  private static final int MAX_PER_ROUND = 2;

  /** The last round, which may drop entries, stops when there are this many fixes in all. */
  private static final int ENOUGH = 3;

  private static final int PROPOSALS_PER_ROUND = 8;

  /** How many times a fix is extended when the policy puts another keep in its way. */
  private static final int MAX_EXTENSIONS = 2;

  private final Task task;
  private final int extensions;
  private final List<Fix> found = new ArrayList<>();
  private boolean cutShort;

  private SuggestionFinder(Task task, int extensions) {
    this.task = task;
    this.extensions = extensions;
  }

  public static Suggestions find(Task task, Core core) {
    SuggestionFinder finder = new SuggestionFinder(task, MAX_EXTENSIONS);
    List<Suggestion> all = new ArrayList<>();
    try {
      finder.searchAll();
      SettingFix.find(task, core).stream()
          .filter(setting -> !finder.hasLifted(setting))
          .forEach(all::add);
    } catch (Stopped | OutOfMemoryError e) {
      finder.cutShort = true;
    }
    all.addAll(0, finder.found);
    all.sort(Comparator.comparing(Suggestion::rank).thenComparing(SuggestionFinder::loss));
    return new Suggestions(
        all.stream().limit(MAX_SHOWN).toList(), finder.cutShort || task.stop().isRaised());
  }

  /** Within a rank, the fix that removes the least is the best, unless it does nothing at all. */
  private static long loss(Suggestion fix) {
    List<Change> changes = fix.changes();
    return changes.isEmpty()
        ? Long.MAX_VALUE
        : changes.stream().filter(change -> change.kind() == Change.Kind.REMOVE).count();
  }

  private void searchAll() {
    Compromises compromises = new Compromises(task);
    Predicate<Fact> mayChangeVersion =
        wish -> wish.kind().isEntry() && compromises.hasOtherVersions(wish);
    search(compromises.new Round(mayChangeVersion, wish -> false), MAX_PER_ROUND);
    search(keepsAlone(compromises), MAX_PER_ROUND);
    if (found.size() < ENOUGH) {
      search(compromises.new Round(wish -> true, wish -> true), ENOUGH - found.size());
    }
    if (found.isEmpty() && cutShort) {
      Compromises.Round round = compromises.new Round(wish -> true, wish -> true);
      round
          .concessions(round.roughly())
          .filter(some -> !some.isEmpty())
          .flatMap(this::confirm)
          .filter(fix -> !fix.dropsAll())
          .ifPresent(found::add);
    }
  }

  private static Compromises.Round keepsAlone(Compromises compromises) {
    return compromises.new Round(wish -> wish.kind() == Fact.Kind.KEEP, wish -> true);
  }

  private void search(Compromises.Round round, int wanted) {
    int goal = found.size() + wanted;
    try {
      for (int tries = 0; tries < PROPOSALS_PER_ROUND && found.size() < goal; tries++) {
        List<Fact> unmet = round.next().orElse(null);
        if (unmet == null) {
          return;
        }
        Optional<Fix> fix = round.concessions(unmet).flatMap(this::confirm);
        fix.ifPresent(found::add);
        round.ruleOut(unmet, fix.isPresent());
      }
      cutShort |= found.isEmpty();
    } catch (Stopped e) {
      task.stop().check();
      cutShort = true;
    }
  }

  private Optional<Fix> confirm(List<Concession> concessions) {
    Task fixed = task.asking(Concession.applied(concessions, task.document()));
    SolveResult result = FixEffort.solve(fixed);
    if (result instanceof SolveResult.Solved solved) {
      return Optional.of(new Fix(concessions, fixed.document(), solved));
    }
    cutShort |= result instanceof SolveResult.Unknown;
    return result instanceof SolveResult.Impossible && extensions > 0
        ? extend(concessions, fixed)
        : Optional.empty();
  }

  /** A package can have a second keep behind the first, or one that a dropped entry overrode. */
  private Optional<Fix> extend(List<Concession> concessions, Task fixed) {
    SuggestionFinder further = new SuggestionFinder(fixed, extensions - 1);
    further.search(keepsAlone(new Compromises(fixed)), 1);
    return further.found.stream()
        .findFirst()
        .map(
            more ->
                new Fix(
                    Joined.lists(concessions, more.concessions()), more.fixed(), more.solution()));
  }

  /** Whether the setting only lifts holds, and a fix that lifts keeps has been found already. */
  private boolean hasLifted(SettingFix setting) {
    return setting.advice().levers().equals(Set.of(Workaround.Lever.HOLD))
        && found.stream().anyMatch(fix -> fix.rank() == Suggestion.Rank.RULE);
  }
}
