package org.lexcudf.explain.core;

import com.google.common.collect.DiscreteDomain;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/** A set of packages, held as runs of neighbouring versions, so that a wide bound costs little. */
public final class VersionSet {
  private final Universe universe;

  /** Half-open ranges of positions in the names' own lists of {@link Offers}. */
  private final ImmutableRangeSet<Integer> positions;

  private VersionSet(Universe universe, RangeSet<Integer> positions) {
    this.universe = universe;
    this.positions = ImmutableRangeSet.copyOf(positions);
  }

  public static VersionSet of(Universe universe, Collection<Integer> packages) {
    RangeSet<Integer> positions = TreeRangeSet.create();
    packages.forEach(pkg -> positions.add(single(universe.offers().positionOf(pkg))));
    return new VersionSet(universe, positions);
  }

  public static VersionSet of(Universe universe, Candidates candidates) {
    Offers offers = universe.offers();
    RangeSet<Integer> positions = TreeRangeSet.create();
    for (int range = 0; range < candidates.rangeCount(); range++) {
      if (Offers.isOwnList(candidates.list(range))) {
        positions.add(Range.closedOpen(candidates.from(range), candidates.to(range)));
      } else {
        for (int offer = candidates.from(range); offer < candidates.to(range); offer++) {
          positions.add(single(offers.positionOf(offers.packageAt(offer))));
        }
      }
    }
    return new VersionSet(universe, positions);
  }

  /** The packages that a fact asks for or excludes. */
  public static VersionSet of(Fact fact, Problem problem) {
    return of(problem.universe(), fact.candidates(problem));
  }

  /** All versions of a name. */
  public static VersionSet ofName(Universe universe, int name) {
    int list = Offers.ownList(name);
    Range<Integer> all =
        Range.closedOpen(universe.offers().start(list), universe.offers().end(list));
    return new VersionSet(universe, TreeRangeSet.create(List.of(all)));
  }

  public static VersionSet union(Universe universe, Iterable<VersionSet> sets) {
    RangeSet<Integer> positions = TreeRangeSet.create();
    sets.forEach(set -> positions.addAll(set.positions));
    return new VersionSet(universe, positions);
  }

  private static Range<Integer> single(int position) {
    return Range.closedOpen(position, position + 1);
  }

  public boolean isEmpty() {
    return positions.isEmpty();
  }

  public int size() {
    return positions.asSet(DiscreteDomain.integers()).size();
  }

  public boolean contains(int pkg) {
    return positions.contains(universe.offers().positionOf(pkg));
  }

  public boolean containsAll(VersionSet other) {
    return positions.enclosesAll(other.positions);
  }

  public boolean intersects(VersionSet other) {
    return other.runs().stream().anyMatch(positions::intersects);
  }

  public VersionSet intersection(VersionSet other) {
    return new VersionSet(universe, positions.intersection(other.positions));
  }

  public VersionSet without(VersionSet other) {
    return new VersionSet(universe, positions.difference(other.positions));
  }

  /** The packages, with the versions of each name together and the lowest first. */
  public List<Integer> packages() {
    return positions.asSet(DiscreteDomain.integers()).stream()
        .map(universe.offers()::packageAt)
        .toList();
  }

  public Set<Integer> names() {
    Set<Integer> names = new LinkedHashSet<>();
    for (Range<Integer> run : runs()) {
      for (int position = run.lowerEndpoint(); position < run.upperEndpoint(); ) {
        int name = universe.nameOf(universe.offers().packageAt(position));
        names.add(name);
        position = universe.offers().end(Offers.ownList(name));
      }
    }
    return names;
  }

  /** A number that orders sets by their first package. There must be one. */
  public int firstPosition() {
    return positions.span().lowerEndpoint();
  }

  public Set<Range<Integer>> runs() {
    return positions.asRanges();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VersionSet set && positions.equals(set.positions);
  }

  @Override
  public int hashCode() {
    return positions.hashCode();
  }
}
