package org.lexcudf.explain;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexcudf.base.StopSignal;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;

/**
 * Finds further cores, by clearing away what stands at the bottom of each one that is known.
 *
 * <p>Two wishes that disagree tend to do so about many names, and one is enough to show. So such a
 * core is cleared by dropping one of its entries, and a last round looks at what else those entries
 * lack.
 */
final class ObstacleFinder {
  private static final int MAX_FURTHER = 10;
  private static final int MAX_SEARCHES = 25;

  private final Problem problem;
  private final CoreFinder finder;
  private final long work;
  private final List<Core> found = new ArrayList<>();
  private final Set<Fact> cleared = new HashSet<>();
  private final Set<Fact> droppedEntries = new HashSet<>();
  private final Set<List<String>> missingNames = new HashSet<>();
  private int searches;
  private boolean more;

  ObstacleFinder(Problem problem, CoreFinder finder, long work) {
    this.problem = problem;
    this.finder = finder;
    this.work = work;
  }

  Obstacles after(Core first) {
    clear(first);
    try {
      collect(fact -> !droppedEntries.contains(fact));
      if (!droppedEntries.isEmpty() && !more) {
        collect(fact -> !isDispute(fact));
      }
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      // What has been found so far is still true.
    }
    return new Obstacles(List.copyOf(found), more);
  }

  private void collect(Predicate<Fact> binding) {
    finder.restart(work);
    while (!more) {
      Core core =
          finder.findAmong(binding.and(fact -> !cleared.contains(fact))).orElse(Core.UNKNOWN);
      if (core.facts().isEmpty()) {
        return;
      } else if (!core.minimal() || found.size() == MAX_FURTHER || ++searches > MAX_SEARCHES) {
        more = true;
      } else {
        if (isNews(core)) {
          found.add(core);
        }
        clear(core);
      }
    }
  }

  /** That one more package lacks what another lacks is no further obstacle. */
  private boolean isNews(Core core) {
    List<Fact> bottom = core.facts().stream().filter(this::isAtBottom).toList();
    return bottom.isEmpty()
        || bottom.stream()
            .anyMatch(
                fact ->
                    fact.kind() != Fact.Kind.DEPENDS
                        || !missingNames.contains(fact.origin(problem).names()));
  }

  private void clear(Core core) {
    List<Fact> facts = core.facts();
    List<Fact> wishes =
        core.statements(problem).stream()
            .map(Statement::first)
            .filter(fact -> fact.kind().isWish())
            .toList();
    Optional<Fact> entry = wishes.size() > 1 ? entryInDispute(wishes, facts) : Optional.empty();
    if (entry.isPresent()) {
      droppedEntries.addAll(core.withOtherEnds(List.of(entry.get())));
    } else {
      List<Fact> bottom = facts.stream().filter(this::isAtBottom).toList();
      cleared.addAll(core.withOtherEnds(bottom.isEmpty() ? wishes : bottom));
      bottom.stream()
          .filter(fact -> fact.kind() == Fact.Kind.DEPENDS)
          .forEach(this::clearSameNames);
    }
  }

  /**
   * The last entry, unless that is itself about the disputed name, which others may dispute too.
   */
  private Optional<Fact> entryInDispute(List<Fact> wishes, List<Fact> core) {
    VersionSet disputed =
        VersionSet.union(
            problem.universe(), core.stream().filter(this::isDispute).map(this::targets).toList());
    return disputed.isEmpty()
        ? Optional.empty()
        : Lists.reverse(wishes).stream()
            .filter(wish -> wish.kind().isEntry())
            .min(Comparator.comparing(wish -> targets(wish).intersects(disputed)));
  }

  /** A package's other bounds on what is missing are the same obstacle. */
  private void clearSameNames(Fact missing) {
    List<String> names = missing.origin(problem).names();
    if (names.isEmpty()) {
      return;
    }
    missingNames.add(names);
    int count = problem.universe().matches(missing.subject(), Property.DEPENDS).clauseCount();
    IntStream.range(0, count)
        .mapToObj(index -> new Fact(Fact.Kind.DEPENDS, missing.subject(), index))
        .filter(other -> other.origin(problem).names().equals(names))
        .forEach(cleared::add);
  }

  private VersionSet targets(Fact fact) {
    return VersionSet.of(problem.universe(), fact.candidates(problem));
  }

  /** Whether the fact only stands in the way where wishes disagree. */
  private boolean isDispute(Fact fact) {
    return switch (fact.kind()) {
      case EXCLUSIVE, REMOVE, UPGRADE, CONFLICTS -> true;
      case INSTALL, PREFER, KEEP, DEPENDS, DEMAND -> false;
    };
  }

  private boolean isAtBottom(Fact fact) {
    return fact.excludes(problem) || fact.candidates(problem).isEmpty();
  }
}
