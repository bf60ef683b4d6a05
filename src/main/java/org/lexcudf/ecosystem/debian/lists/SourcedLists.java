package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.settings.SourceEntry;
import org.lexcudf.ecosystem.input.Addresses;

/** The lists in a system's directory, set against the sources that its apt has. */
final class SourcedLists {
  private final List<SourceEntry> entries;

  /** The Release files, by the comparable form of their addresses. */
  private final Map<String, Path> releases = new HashMap<>();

  /** The first source of each list that has one. */
  private final Map<ListFile, SourceEntry> sources = new LinkedHashMap<>();

  private final Set<String> present;
  private final List<ListFile> stale;

  SourcedLists(ListDirectory directory, List<SourceEntry> entries) {
    this.entries = entries;
    directory.releases.forEach((name, file) -> releases.put(ListNames.comparableName(name), file));
    Map<String, ListFile> lists = new LinkedHashMap<>();
    directory.files.forEach(list -> lists.put(address(list), list));
    present = Set.copyOf(lists.keySet());
    for (SourceEntry entry : entries) {
      for (String architecture : architecturesOf(directory.files)) {
        for (String path : paths(entry, architecture)) {
          ListFile list = lists.remove(address(entry, path));
          if (list != null) {
            sources.put(list, entry);
          }
        }
      }
    }
    stale = List.copyOf(lists.values());
  }

  private static Set<String> architecturesOf(List<ListFile> lists) {
    return lists.stream().map(ListFile::architecture).collect(toImmutableSet());
  }

  private static String address(ListFile list) {
    return ListNames.comparable(
        ListNames.comparableName(requireNonNullElse(list.address(), "")) + list.entry());
  }

  private static String address(SourceEntry entry, String path) {
    return ListNames.comparable(entry.directory() + path);
  }

  /** The lists that a source has for an architecture. Flat lists and sources have the empty one. */
  private static List<String> paths(SourceEntry entry, String architecture) {
    if (entry.components().isEmpty() || entry.ofSources()) {
      String name = entry.ofSources() ? "Sources" : "Packages";
      List<String> paths =
          entry.components().isEmpty()
              ? List.of(name)
              : Lists.transform(entry.components(), component -> component + "/source/" + name);
      return architecture.isEmpty() ? paths : List.of();
    }
    return architecture.isEmpty() || !entry.covers(architecture)
        ? List.of()
        : Lists.transform(
            entry.components(), component -> component + "/binary-" + architecture + "/Packages");
  }

  /** The lists that apt reads. The one that it reads first, and so prefers, comes last. */
  List<ListFile> lists() {
    return Lists.reverse(List.copyOf(sources.keySet()));
  }

  /** Warns of lists whose sources have gone, and of sources without any file. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!stale.isEmpty()) {
      String first = Printable.of(Addresses.name(stale.get(0).path()));
      warnings.add(
          Printable.firstOf(
              stale.size(), first + " is not among apt's sources, and so is not read"));
    }
    List<SourceEntry> unfetched =
        entries.stream()
            .filter(entry -> !entry.ofSources() && !releases.containsKey(address(entry, "")))
            .filter(
                entry -> present.stream().noneMatch(list -> list.startsWith(address(entry, ""))))
            .toList();
    if (!unfetched.isEmpty()) {
      String first = Printable.of(address(unfetched.get(0), ""));
      warnings.add(
          Printable.firstOf(unfetched.size(), "apt has fetched nothing from its source " + first));
    }
    return warnings;
  }

  /** The architectures that apt must be set up for, since it has lists that no source names. */
  Set<String> impliedArchitectures() {
    return architecturesOf(sources.keySet().stream().filter(list -> !isNamed(list)).toList());
  }

  SourceEntry sourceOf(ListFile list) {
    return requireNonNull(sources.get(list));
  }

  /** Whether the source of a list names its architecture. */
  boolean isNamed(ListFile list) {
    return sourceOf(list).names(list.architecture());
  }

  /**
   * Refuses a Release file whose list apt should have fetched, and has not.
   *
   * @param architectures those of the system
   */
  void requireAll(
      boolean ofSources, Set<String> architectures, Function<Path, ReleaseFile> reader) {
    for (SourceEntry entry : entries) {
      Path release = releases.get(address(entry, ""));
      if (release == null || entry.ofSources() != ofSources || entry.hasOwnTargets()) {
        continue;
      }
      for (String architecture : Sets.union(architectures, ImmutableSet.of("", "all"))) {
        for (String path : paths(entry, architecture)) {
          if (!present.contains(address(entry, path))
              && reader.apply(release).promises(path, architecture)) {
            throw new InputException(
                Printable.of(
                        release + ": apt's sources use its list " + path + ", which is missing")
                    + "\nRun \"apt-get update\".");
          }
        }
      }
    }
  }
}
