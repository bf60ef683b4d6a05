package org.lexcudf.explain.core;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;

/**
 * Finds further cores, by clearing away what stands at the bottom of each one that is known.
 *
 * <p>Two wishes that disagree tend to do so about many names, and one is enough to show. So such a
 * core is cleared by doing without one of its wishes. The first round does without the entry, to
 * find what else disagrees with the other wish. The second does without the keep, to find the other
 * keeps that are in the entry's way. The last looks at what else the entries lack.
 */
public final class ObstacleFinder {
  private static final int MAX_FURTHER = 10;

  /** Dozens of keeps can be in the way of one entry, and the fix lists them all anyway. */
  private static final int MAX_FURTHER_KEEPS = 3;

  private static final int MAX_SEARCHES = 25;

  /** A search of a large slice counts as several: one more for each block of this size. */
  private static final int PACKAGES_PER_SEARCH = 10_000;

  private final Problem problem;
  private final CoreFinder finder;
  private final long work;
  private final List<Core> found = new ArrayList<>();
  private final Set<Fact> cleared = new HashSet<>();

  // What the first and the second round do without.
  private final Set<Fact> withoutEntries = new HashSet<>();
  private final Set<Fact> withoutKeeps = new HashSet<>();

  private final SetMultimap<List<Fact>, List<String>> missingNames = HashMultimap.create();
  private int searches;
  private boolean more;

  public ObstacleFinder(Problem problem, CoreFinder finder, long work) {
    this.problem = problem;
    this.finder = finder;
    this.work = work;
  }

  public Obstacles after(Core first) {
    clear(first);
    try {
      collect(fact -> !withoutEntries.contains(fact), MAX_FURTHER);
      if (!withoutKeeps.equals(withoutEntries)) {
        int most = Math.min(MAX_FURTHER, found.size() + MAX_FURTHER_KEEPS);
        collect(fact -> !withoutKeeps.contains(fact), most);
      }
      if (!withoutEntries.isEmpty()) {
        collect(fact -> !isDispute(fact), MAX_FURTHER);
      }
    } catch (Stopped | OutOfMemoryError e) {
      // What has been found so far is still true.
    }
    return new Obstacles(List.copyOf(found), more);
  }

  private void collect(Predicate<Fact> binding, int most) {
    finder.restart(work);
    while (!more && searches <= MAX_SEARCHES) {
      Core core = finder.findAmong(binding.and(fact -> !cleared.contains(fact)));
      if (core.facts().isEmpty()) {
        return;
      }
      boolean isNews = isNews(core);
      searches += 1 + finder.sliceSize() / PACKAGES_PER_SEARCH;
      if (!core.minimal() || searches > MAX_SEARCHES || (isNews && found.size() == most)) {
        more = isNews;
        return;
      } else if (isNews) {
        found.add(core);
      }
      clear(core);
    }
  }

  /**
   * Whether the core is a further obstacle. It is none if the same wishes only lack the same names
   * again, through another package.
   */
  private boolean isNews(Core core) {
    List<Fact> bottom = core.facts().stream().filter(this::isAtBottom).toList();
    Set<List<String>> known = missingNames.get(wishes(core));
    return bottom.isEmpty()
        || bottom.stream()
            .anyMatch(
                fact ->
                    fact.kind() != Fact.Kind.DEPENDS
                        || !known.contains(fact.origin(problem).names()));
  }

  /** The core's wishes, with the two ends of a range as one. */
  private List<Fact> wishes(Core core) {
    return core.statements(problem).stream()
        .map(Statement::first)
        .filter(fact -> fact.kind().isWish())
        .toList();
  }

  private void clear(Core core) {
    List<Fact> facts = core.facts();
    List<Fact> wishes = wishes(core);
    Optional<Fact> entry = wishes.size() > 1 ? entryInDispute(wishes, facts) : Optional.empty();
    if (entry.isPresent()) {
      Fact keep = Iterables.tryFind(wishes, wish -> wish.kind() == Fact.Kind.KEEP).or(entry.get());
      withoutEntries.addAll(core.withOtherEnds(List.of(entry.get())));
      withoutKeeps.addAll(core.withOtherEnds(List.of(keep)));
    } else {
      List<Fact> bottom = facts.stream().filter(this::isAtBottom).toList();
      cleared.addAll(core.withOtherEnds(bottom.isEmpty() ? wishes : bottom));
      bottom.stream()
          .filter(fact -> fact.kind() == Fact.Kind.DEPENDS)
          .forEach(missing -> clearSameNames(missing, wishes));
    }
  }

  /**
   * The entry to do without, if the wishes disagree. It is the last one, but preferably not one
   * that is itself about the disputed name, since further wishes may disagree with that.
   */
  private Optional<Fact> entryInDispute(List<Fact> wishes, List<Fact> core) {
    List<VersionSet> sides =
        core.stream().filter(this::isDispute).map(fact -> VersionSet.of(fact, problem)).toList();
    VersionSet disputed = VersionSet.union(problem.universe(), sides);
    return disputed.isEmpty()
        ? Optional.empty()
        : Lists.reverse(wishes).stream()
            .filter(wish -> wish.kind().isEntry())
            .min(Comparator.comparing(wish -> VersionSet.of(wish, problem).intersects(disputed)));
  }

  /** A package's other bounds on what is missing are the same obstacle. */
  private void clearSameNames(Fact missing, List<Fact> wishes) {
    List<String> names = missing.origin(problem).names();
    if (names.isEmpty()) {
      return;
    }
    missingNames.put(wishes, names);
    int count = problem.universe().matches(missing.subject(), Property.DEPENDS).clauseCount();
    IntStream.range(0, count)
        .mapToObj(index -> new Fact(Fact.Kind.DEPENDS, missing.subject(), index))
        .filter(other -> other.origin(problem).names().equals(names))
        .forEach(cleared::add);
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
