package org.lexcudf.ecosystem.p2.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.rules.UnitRepository;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;

/** Chooses the unit that an upgrade puts in an installed one's place, as p2's update does. */
record Updates(UnitRepository repository, Installation installed) {
  /**
   * The best successor that an entry allows, or else the installed unit itself. There is nothing if
   * the id is not installed, or if the entry's bound allows neither.
   */
  Optional<Integer> choose(Requirement entry) {
    int[] allowed = entry.candidates().packages();
    if (allowed.length == 0) {
      return Optional.empty();
    }
    String id = unit(allowed[0]).id();
    Optional<Integer> present =
        highest(Arrays.stream(repository.unitsOf(id).packages()).filter(installed::contains));
    if (present.isEmpty()) {
      return Optional.empty();
    }
    int current = present.get();
    IntPredicate isCurrent = pkg -> pkg == current && !repository.index().hasVanished(pkg);
    Optional<Integer> sameId =
        highest(Arrays.stream(allowed).filter(isCurrent.or(pkg -> succeeds(pkg, current))));
    boolean hasBound = !entry.origin().text().equals(id);
    return hasBound ? sameId : renamed(current, sameId.orElse(current)).or(() -> sameId);
  }

  /**
   * The units that a root may become if everything is upgraded, the best last. An older version is
   * there for when nothing else fits.
   */
  List<Integer> options(int root, IntPredicate isAskedFor) {
    List<Integer> options = new ArrayList<>();
    for (int pkg : repository.unitsOf(unit(root).id()).packages()) {
      if (unit(pkg).version().compareTo(unit(root).version()) <= 0
          || succeeds(pkg, root)
          || isAskedFor.test(pkg)) {
        options.add(pkg);
      }
    }
    options.sort(Comparator.comparing(pkg -> unit(pkg).version()));
    renamed(root, options.get(options.size() - 1)).ifPresent(options::add);
    return options;
  }

  /** A unit of another id is the better update if it succeeds the best of the same id too. */
  private Optional<Integer> renamed(int current, int best) {
    return highest(
        IntStream.range(0, repository.index().units().size())
            .filter(pkg -> succeeds(pkg, current) && succeeds(pkg, best))
            .filter(pkg -> !unit(pkg).id().equals(unit(current).id())));
  }

  private boolean succeeds(int pkg, int other) {
    return unit(pkg).succeeds(unit(other));
  }

  private Unit unit(int pkg) {
    return repository.index().unit(pkg);
  }

  private Optional<Integer> highest(IntStream units) {
    return units.boxed().max(Comparator.comparing(pkg -> unit(pkg).version()));
  }
}
