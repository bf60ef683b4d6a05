package org.lexcudf.explain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.core.CoreFinder;
import org.lexcudf.explain.core.ObstacleFinder;
import org.lexcudf.explain.core.Obstacles;
import org.lexcudf.explain.fix.Suggestion;
import org.lexcudf.explain.fix.SuggestionFinder;
import org.lexcudf.explain.fix.Suggestions;
import org.lexcudf.model.request.Problem;
import org.lexcudf.solve.Task;

/** Why a request has no solution, and what would give it one. */
public record Refutation(
    Document document, Core core, Argument argument, Obstacles obstacles, Suggestions suggestions)
    implements Finding {
  private static final long BRIEF_WORK = 5_000_000;
  private static final int BRIEF_CONFLICTS = 10_000;
  private static final long FULL_WORK = 15_000_000;
  private static final long WORK_PER_PACKAGE = 100;
  private static final int FULL_CONFLICTS = 100_000;

  private Refutation(Document document, Core core, Obstacles obstacles, Suggestions suggestions) {
    this(document, core, Argument.of(core, document.problem()), obstacles, suggestions);
  }

  /** Finds a minimal core, further obstacles and fixes, as far as it gets before it is stopped. */
  public static Refutation of(Task task) {
    long perPackages = WORK_PER_PACKAGE * task.problem().universe().size();
    CoreFinder finder = finder(task, FULL_WORK + perPackages, FULL_CONFLICTS);
    Core core = orUnknown(finder::find);

    Suggestions suggestions = SuggestionFinder.find(task, core);
    Obstacles obstacles =
        core.minimal()
            ? new ObstacleFinder(task.problem(), finder, BRIEF_WORK + perPackages).after(core)
            : Obstacles.NONE;
    return new Refutation(task.document(), core, obstacles, suggestions);
  }

  /** A core alone, found with a small effort. */
  public static Refutation brief(Task task) {
    return ofCore(task, orUnknown(finder(task, BRIEF_WORK, BRIEF_CONFLICTS)::find));
  }

  /** The same for a task that may be solvable. It is empty if it is, or if that stays open. */
  public static Optional<Refutation> ifImpossible(Task task) {
    CoreFinder finder = finder(task, BRIEF_WORK, BRIEF_CONFLICTS);
    Core core = orUnknown(() -> finder.findAmong(fact -> true));
    return core.facts().isEmpty() ? Optional.empty() : Optional.of(ofCore(task, core));
  }

  public static Refutation ofCore(Task task, Core core) {
    return new Refutation(task.document(), core, Obstacles.NONE, Suggestions.UNKNOWN);
  }

  private static CoreFinder finder(Task task, long work, int conflicts) {
    return new CoreFinder(
        task.problem(), work, new StopSignal(task.stop()).afterConflicts(conflicts));
  }

  private static Core orUnknown(Supplier<Core> search) {
    try {
      return search.get();
    } catch (Stopped | OutOfMemoryError e) {
      return Core.UNKNOWN;
    }
  }

  /** The same argument, with each suggestion replaced or dropped. */
  public Refutation suggesting(Function<Suggestion, Optional<Suggestion>> replacement) {
    List<Suggestion> kept =
        suggestions.found().stream().flatMap(each -> replacement.apply(each).stream()).toList();
    return new Refutation(document, core, obstacles, new Suggestions(kept, suggestions.cutShort()));
  }

  public Problem problem() {
    return document.problem();
  }

  /** The packages that the argument rests on: its claims' subjects, and their near misses. */
  public Set<Integer> packages() {
    Set<Integer> packages = new LinkedHashSet<>();
    for (Claim claim : argument().claims()) {
      packages.addAll(claim.subjects().packages());
      claim.nearMisses(problem()).stream()
          .filter(miss -> miss.hidden() == null)
          .forEach(miss -> packages.add(miss.pkg()));
    }
    return packages;
  }
}
