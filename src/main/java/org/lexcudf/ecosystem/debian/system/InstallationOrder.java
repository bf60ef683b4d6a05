package org.lexcudf.ecosystem.debian.system;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.model.Installation;

/**
 * Finds the steps in which dpkg can make an installation. One call of dpkg unpacks all of its
 * packages and then configures them, so a dependency may come in the same step, and a Pre-Depends
 * has to come in an earlier one. Each step takes all that it can, which finds an order if there is
 * any.
 */
public final class InstallationOrder {
  private final DebianArchive archive;
  private final Set<Deb> waiting = new LinkedHashSet<>();
  private final Set<Deb> done = new HashSet<>();

  /** For each member, the members that have it as an option of a dependency. */
  private final SetMultimap<Deb, Deb> dependents = HashMultimap.create();

  private final List<List<Integer>> steps = new ArrayList<>();

  public InstallationOrder(DebianArchive archive, Installation installation) {
    this.archive = archive;
    waiting.addAll(archive.catalog().debs(installation.packages()));
    waiting.removeIf(Deb::isSource);
    for (Deb owner : waiting) {
      for (DebClause clause : dependencies(owner)) {
        waitingOptions(clause).forEach(option -> dependents.put(option, owner));
      }
    }
  }

  /** Maintainer scripts use the Essential packages without saying so, and so those come first. */
  public LockSupport.Order find() {
    install(essentials());
    install(Set.copyOf(waiting));
    return waiting.isEmpty()
        ? new LockSupport.Order(steps, "")
        : new LockSupport.Order(List.of(), obstacle());
  }

  private Set<Deb> essentials() {
    List<Deb> marked = waiting.stream().filter(deb -> deb.stanza().flag(Key.ESSENTIAL)).toList();
    Traverser<Deb> downward =
        Traverser.forGraph(
            owner ->
                dependencies(owner).stream()
                    .flatMap(clause -> waitingOptions(clause).limit(1))
                    .toList());
    return ImmutableSet.copyOf(downward.breadthFirst(marked));
  }

  /** After each step, only the packages that depend on it need another look. */
  private void install(Set<Deb> packages) {
    Predicate<Deb> isReady =
        deb -> packages.contains(deb) && waiting.contains(deb) && unmetPreDependency(deb).isEmpty();
    Traverser<Deb> upward =
        Traverser.forGraph(deb -> Sets.filter(dependents.get(deb), isReady::test));
    Set<Deb> step = selfSufficient(Sets.filter(packages, isReady::test));
    while (!step.isEmpty()) {
      steps.add(step.stream().map(Deb::id).sorted().toList());
      done.addAll(step);
      waiting.removeAll(step);
      step = selfSufficient(Iterables.filter(upward.breadthFirst(step), isReady::test));
    }
  }

  /** The largest part of some packages that needs nothing but itself and what is done. */
  private Set<Deb> selfSufficient(Iterable<Deb> packages) {
    Set<Deb> step = Sets.newHashSet(packages);
    Deque<Deb> doubtful = new ArrayDeque<>(step);
    while (!doubtful.isEmpty()) {
      Deb deb = doubtful.removeFirst();
      if (step.contains(deb)
          && !dependencies(deb).stream()
              .allMatch(clause -> isMet(clause, done) || isMet(clause, step))) {
        step.remove(deb);
        doubtful.addAll(dependents.get(deb));
      }
    }
    return step;
  }

  private List<DebClause> dependencies(Deb owner) {
    return archive.clauses(owner, Key.DEPENDS);
  }

  private Optional<DebClause> unmetPreDependency(Deb owner) {
    return archive.clauses(owner, Key.PRE_DEPENDS).stream()
        .filter(clause -> !isMet(clause, done))
        .findFirst();
  }

  private static boolean isMet(DebClause clause, Set<Deb> packages) {
    return clause.options().stream().anyMatch(packages::contains);
  }

  /** Each package that is left waits for another, so following them leads into a cycle. */
  private String obstacle() {
    List<Deb> path = new ArrayList<>();
    Deb next = waiting.iterator().next();
    for (Set<Deb> seen = new HashSet<>(); seen.add(next); next = awaitedBy(next)) {
      path.add(next);
    }
    List<String> cycle =
        Lists.transform(
            path.subList(path.indexOf(next), path.size()), deb -> archive.catalog().shortName(deb));
    return Printable.of(
        "dpkg cannot meet the Pre-Depends in the cycle of " + Printable.shortened(cycle, " and "));
  }

  /**
   * It is what the owner pre-depends on, or else the nearest package that has an unmet Pre-Depends.
   */
  private Deb awaitedBy(Deb owner) {
    Deb blocked =
        Streams.stream(Traverser.forGraph(this::awaited).breadthFirst(owner))
            .filter(deb -> unmetPreDependency(deb).isPresent())
            .findFirst()
            .orElseThrow();
    return blocked.equals(owner)
        ? waitingOptions(unmetPreDependency(owner).orElseThrow()).findFirst().orElseThrow()
        : blocked;
  }

  private List<Deb> awaited(Deb owner) {
    return dependencies(owner).stream()
        .filter(clause -> !isMet(clause, done))
        .flatMap(this::waitingOptions)
        .toList();
  }

  private Stream<Deb> waitingOptions(DebClause clause) {
    return clause.options().stream().filter(waiting::contains);
  }
}
