package org.lexcudf.ecosystem.p2.metadata;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.metadata.Selector.Named;

/**
 * How a unit changes the requirements of others.
 *
 * @param scopes it applies to a unit that matches all of one of these, or to all if there are none
 * @param lifeCycle what the patch needs but does not bring in
 */
public record Patch(
    List<List<UnitRequirement>> scopes, List<Change> changes, List<UnitRequirement> lifeCycle) {
  /** Without "from" it adds a requirement, and without "to" it takes one away. */
  public record Change(@Nullable Named from, @Nullable UnitRequirement to) {
    boolean hits(UnitRequirement requirement) {
      return from != null
          && requirement.selector() instanceof Named named
          && named.name().equals(from.name())
          && named.namespace().equals(from.namespace())
          && named.range().intersects(from.range());
    }
  }

  public boolean appliesTo(Unit unit) {
    return scopes.isEmpty()
        || scopes.stream()
            .anyMatch(scope -> scope.stream().allMatch(each -> each.selector().matches(unit)));
  }

  /** The first change that hits a requirement is the one that counts. */
  public Optional<Change> changeOf(UnitRequirement requirement) {
    return changes.stream().filter(change -> change.hits(requirement)).findFirst();
  }

  /** What a unit in scope requires under the patch, and does not without it. */
  public List<UnitRequirement> additionsTo(Unit unit) {
    return Stream.concat(
            unit.requirements().stream().flatMap(requirement -> changeOf(requirement).stream()),
            changes.stream().filter(change -> change.from() == null))
        .flatMap(change -> Stream.ofNullable(change.to()))
        .toList();
  }
}
