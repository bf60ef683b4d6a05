package org.lexcudf.report.words;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.schema.Property;

/** Packages and changes in the words of their ecosystem. */
public record Labels(Naming naming, Universe universe) {
  private static final int RUNS_SHOWN = 4;
  private static final int VERSIONS_SHOWN = 8;

  public static Labels of(Document document) {
    return new Labels(document.naming(), document.problem().universe());
  }

  public String name(int name) {
    return nameOf(universe.versionAt(name, 0));
  }

  /** The versions of a name that are installed at the start. */
  public List<Integer> initialVersions(int name) {
    return universe.installed().versionsOf(universe, name);
  }

  public String nameOf(int pkg) {
    return standIn(pkg).orElseGet(() -> naming.name(pkg));
  }

  public String pkg(int pkg) {
    return standIn(pkg).orElseGet(() -> naming.name(pkg) + " " + naming.version(pkg));
  }

  /** What the package stands for, if it is no real one. */
  public Optional<String> standIn(int pkg) {
    return naming.aliases().standIn(pkg);
  }

  /** What stands between a package and one of its clauses, such as "depends on". */
  public String verb(Clause clause) {
    return verb(clause.relation(), clause.origin(universe));
  }

  String verb(Property relation, Origin origin) {
    return origin.verb().orElseGet(() -> universe.schema().verb(relation));
  }

  /** What a package needs or excludes, as it follows the verb. */
  String object(Origin origin) {
    return origin.phrase(naming.show(origin), this::pkg);
  }

  /** The two ends of a range as one requirement, such as "b >= 2, < 3" or "b (>= 2, << 3)". */
  String object(List<Origin> ends) {
    String lower = object(ends.get(0));
    if (ends.size() == 1) {
      return lower;
    }
    String upper = object(ends.get(1));
    String name = naming.aliases().showName(ends.get(0).names().get(0));
    if (lower.equals(name) || upper.equals(name)) {
      // A bound that every version meets is restated as the bare name.
      return lower.equals(name) ? upper : lower;
    } else if (lower.startsWith(name + " >") && upper.startsWith(name + " <")) {
      return lower + "," + upper.substring(name.length());
    } else if (lower.startsWith(name + " (>") && upper.startsWith(name + " (<")) {
      return lower.substring(0, lower.length() - 1) + ", " + upper.substring(name.length() + 2);
    }
    return lower + " and " + upper;
  }

  /** A package that is not in the universe. */
  public static String unlisted(Identity identity) {
    return Printable.of(identity.shortName() + " " + identity.version());
  }

  public String packages(VersionSet packages) {
    return packages(packages.packages());
  }

  /** Such as "a 1..3, 7 or b 2". */
  public String packages(Collection<Integer> packages) {
    return packages(packages, " or ");
  }

  String packages(Collection<Integer> packages, String conjunction) {
    return byName(packages, this::ranges, conjunction);
  }

  /** Packages that are installed together, such as "a 1, 2 and b 2". */
  public String installed(Collection<Integer> packages) {
    return byName(packages, this::versions, " and ");
  }

  private String byName(
      Collection<Integer> packages,
      Function<Collection<Integer>, String> versions,
      String conjunction) {
    ListMultimap<Integer, Integer> byName =
        Multimaps.index(ImmutableList.sortedCopyOf(universe::compare, packages), universe::nameOf);
    List<String> parts = new ArrayList<>();
    for (int name : byName.keySet()) {
      parts.add(
          standIn(universe.versionAt(name, 0))
              .orElseGet(() -> name(name) + " " + versions.apply(byName.get(name))));
    }
    return Printable.shortened(parts, conjunction);
  }

  /** Lists versions that are installed together, since a range would read as a choice. */
  public String versions(Collection<Integer> packages) {
    List<Integer> sorted = ImmutableList.sortedCopyOf(universe::compare, packages);
    return sorted.size() > VERSIONS_SHOWN
        ? span(sorted)
        : String.join(", ", Lists.transform(sorted, naming::version));
  }

  /** Versions of one name, with neighbours among those that exist merged into ranges. */
  public String ranges(Collection<Integer> packages) {
    List<Integer> sorted = packages.stream().distinct().sorted(universe::compare).toList();
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size()
          || universe.lag(sorted.get(end)) != universe.lag(sorted.get(end - 1)) - 1) {
        String upTo = end - first > 1 ? ".." + naming.version(sorted.get(end - 1)) : "";
        runs.add(naming.version(sorted.get(first)) + upTo);
        first = end;
      }
    }
    return runs.size() > RUNS_SHOWN ? span(sorted) : String.join(", ", runs);
  }

  private String span(List<Integer> sorted) {
    List<String> versions = Lists.transform(sorted, naming::version);
    return "(%s versions from %s to %s)"
        .formatted(sorted.size(), versions.get(0), Iterables.getLast(versions));
  }

  /** Such as "upgrade a 1 -> 2". */
  public String change(Change change) {
    return change.kind() + " " + transition(change);
  }

  /** Such as "a 1 -> 2" or "a 1 -> b 1", or "a 1" if the name only comes or goes. */
  public String transition(Change change) {
    return String.join(" ", cells(change)).stripTrailing();
  }

  /** The name, the versions that it starts with or else gets, and what becomes of those. */
  public List<String> cells(Change change) {
    String outcome =
        change.before().isEmpty() ? "" : versions(change.after()) + installed(change.successors());
    return List.of(
        name(change.name()),
        versions(change.before().isEmpty() ? change.after() : change.before()),
        outcome.isEmpty() ? "" : "-> " + outcome);
  }

  /** The changes by kind, then by name. */
  public List<Change> sorted(List<Change> changes) {
    ListMultimap<String, Change> byName = MultimapBuilder.treeKeys().arrayListValues().build();
    changes.forEach(change -> byName.put(name(change.name()), change));
    return ImmutableList.sortedCopyOf(Comparator.comparing(Change::kind), byName.values());
  }

  /** Such as "3 to install, 1 to remove". */
  public static String summary(List<Change> changes) {
    Multiset<Change.Kind> kinds =
        EnumMultiset.create(Lists.transform(changes, Change::kind), Change.Kind.class);
    return kinds.entrySet().stream()
        .map(each -> each.getCount() + " to " + each.getElement())
        .collect(Collectors.joining(", "));
  }
}
