package org.lexcudf.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Change;

/**
 * Two answers to one task.
 *
 * @param order negative if the first is better, 0 if they are equally good, and absent unless both
 *     are solutions
 */
public record Diff(Check first, Check second, OptionalInt order) {
  /** How two locks differ in a name, where one has a version of it that is no longer listed. */
  public record UnlistedChange(List<Identity> before, List<Identity> after) {
    public Identity any() {
      return before.isEmpty() ? after.get(0) : before.get(0);
    }
  }

  /** The changes from the first to the second, but for the {@link #unlistedChanges}. */
  public List<Change> changes() {
    Installation from = first.installation();
    Installation to = second.installation();
    if (from == null || to == null) {
      return List.of();
    }
    Universe universe = first.task().problem().universe();
    Set<String> unlisted = unlistedNames();
    Naming naming = first.task().document().naming();
    return Change.between(universe, from, to).stream()
        .filter(change -> !unlisted.contains(naming.name(universe.versionAt(change.name(), 0))))
        .toList();
  }

  public List<UnlistedChange> unlistedChanges() {
    Set<String> names = unlistedNames();
    if (names.isEmpty() || first.installation() == null || second.installation() == null) {
      return List.of();
    }
    ListMultimap<String, Identity> before = versionsByName(first);
    ListMultimap<String, Identity> after = versionsByName(second);
    return names.stream()
        .filter(name -> !before.get(name).equals(after.get(name)))
        .map(name -> new UnlistedChange(before.get(name), after.get(name)))
        .toList();
  }

  private Set<String> unlistedNames() {
    return Stream.concat(first.vanished().stream(), second.vanished().stream())
        .map(Identity::shortName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static ListMultimap<String, Identity> versionsByName(Check check) {
    Document document = check.task().document();
    Stream<Identity> listed =
        Arrays.stream(requireNonNull(check.installation()).packages())
            .mapToObj(document.naming()::identity);
    return Multimaps.index(
        Stream.concat(check.vanished().stream(), listed).iterator(), Identity::shortName);
  }
}
