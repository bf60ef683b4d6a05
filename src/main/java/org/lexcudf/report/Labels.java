package org.lexcudf.report;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.explain.VersionSet;
import org.lexcudf.model.Change;
import org.lexcudf.model.Universe;

/** Packages and changes in the words of their ecosystem. */
public record Labels(Ecosystem ecosystem) {
  private static final int RUNS_SHOWN = 4;

  public Universe universe() {
    return ecosystem.universe();
  }

  public String name(int name) {
    return ecosystem.name(name);
  }

  String nameOf(int pkg) {
    return name(universe().nameOf(pkg));
  }

  public String pkg(int pkg) {
    return nameOf(pkg) + " " + ecosystem.version(pkg);
  }

  String packages(VersionSet packages) {
    return packages(packages.packages());
  }

  /** Such as "a 1..3, 7 or b 2". */
  String packages(Collection<Integer> packages) {
    return packages(packages, " or ");
  }

  String packages(Collection<Integer> packages, String conjunction) {
    ListMultimap<Integer, Integer> byName =
        Multimaps.index(
            ImmutableList.sortedCopyOf(universe()::compare, packages), universe()::nameOf);
    return Printable.shortened(
        Lists.transform(
            List.copyOf(byName.keySet()), name -> name(name) + " " + versions(byName.get(name))),
        conjunction);
  }

  /** Versions of one name, with neighbours among those that exist merged into ranges. */
  String versions(Collection<Integer> packages) {
    List<Integer> sorted = packages.stream().distinct().sorted(universe()::compare).toList();
    List<String> runs = new ArrayList<>();
    for (int from = 0, to; from < sorted.size(); from = to) {
      to = from + 1;
      while (to < sorted.size()
          && universe().lag(sorted.get(to)) == universe().lag(sorted.get(to - 1)) - 1) {
        to++;
      }
      runs.add(
          ecosystem.version(sorted.get(from))
              + (to - from > 1 ? ".." + ecosystem.version(sorted.get(to - 1)) : ""));
    }
    if (runs.size() > RUNS_SHOWN) {
      return "("
          + sorted.size()
          + " versions from "
          + ecosystem.version(sorted.get(0))
          + " to "
          + ecosystem.version(sorted.get(sorted.size() - 1))
          + ")";
    }
    return String.join(", ", runs);
  }

  /** Such as "upgrade a 1 -> 2". */
  String change(Change change) {
    return change.kind() + " " + transition(change);
  }

  /** Such as "a 1 -> 2", or "a 1" if the name only comes or goes. */
  String transition(Change change) {
    boolean both = !change.before().isEmpty() && !change.after().isEmpty();
    return name(change.name())
        + " "
        + versions(change.before())
        + (both ? " -> " : "")
        + versions(change.after());
  }

  /** By kind, then by name. */
  List<Change> sorted(List<Change> changes) {
    ListMultimap<String, Change> byName = MultimapBuilder.treeKeys().arrayListValues().build();
    changes.forEach(change -> byName.put(name(change.name()), change));
    return ImmutableList.sortedCopyOf(Comparator.comparing(Change::kind), byName.values());
  }

  /** Such as "3 to install, 1 to remove". */
  static String summary(List<Change> changes) {
    Multiset<Change.Kind> kinds =
        EnumMultiset.create(Lists.transform(changes, Change::kind), Change.Kind.class);
    return kinds.entrySet().stream()
        .map(each -> each.getCount() + " to " + each.getElement())
        .collect(Collectors.joining(", "));
  }
}
