package org.lexcudf.explain.ties;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.explain.plan.Causes;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;

/**
 * Groups <em>swaps</em> into choices. A swap is the difference between the plan and another optimal
 * solution, where each has a package that the other has not. It belongs to the name whose change
 * leads to the others that it touches.
 */
final class ChoiceGrouper {

  private final Plan plan;
  private final Universe universe;
  private final Installation planned;
  private final Supplier<Substitutes> substitutes;

  private final Set<List<Integer>> known = new HashSet<>();
  private final ListMultimap<Integer, List<Integer>> swapsByName = ArrayListMultimap.create();

  /** By name, how many other changes lead to the plan's change of it. */
  private final Supplier<Map<Integer, Integer>> depths = Suppliers.memoize(this::measureDepths);

  // A name may have as many alternatives as versions, so those are looked through only once.
  private final Map<Integer, List<Integer>> installedByName = new HashMap<>();
  private final Map<Integer, List<Integer>> plannedByName = new HashMap<>();

  ChoiceGrouper(Plan plan, Supplier<Substitutes> substitutes) {
    this.plan = plan;
    this.universe = plan.universe();
    this.planned = plan.installation();
    this.substitutes = substitutes;
  }

  /** Adds a swap that was found as a way to replace a package of the plan, unless it is known. */
  void add(int[] difference, int replaced) {
    List<Integer> swap = Ints.asList(difference);
    if (known.add(swap)) {
      swapsByName.put(leadingName(swap, replaced), swap);
    }
  }

  /** The choices, by name. */
  List<OpenChoice> choices() {
    return swapsByName.keySet().stream()
        .sorted(Comparator.comparing(name -> universe.versionAt(name, 0), universe::compare))
        .map(name -> choice(name, swapsByName.get(name)))
        .toList();
  }

  private int leadingName(List<Integer> swap, int replaced) {
    int leading = universe.nameOf(replaced);
    for (int pkg : Lists.reverse(swap)) {
      if (depthOf(universe.nameOf(pkg)) < depthOf(leading)) {
        leading = universe.nameOf(pkg);
      }
    }
    return leading;
  }

  /** A name that the plan does not change counts as the deepest. */
  private int depthOf(int name) {
    return depths.get().getOrDefault(name, Integer.MAX_VALUE);
  }

  private Map<Integer, Integer> measureDepths() {
    Map<Integer, Integer> byName = new HashMap<>();
    Causes causes = plan.causes();
    Map<Change, Integer> byPart = new HashMap<>();
    for (Change change : causes.changes()) {
      Deque<Change> unknown = new ArrayDeque<>();
      Change part = causes.of(change.name()).part();
      for (; part != null && !byPart.containsKey(part); part = causes.of(part).parent()) {
        unknown.push(part);
      }
      int depth = part == null ? -1 : requireNonNull(byPart.get(part));
      for (Change below : unknown) {
        byPart.put(below, ++depth);
      }
      byName.put(change.name(), depth);
    }
    return byName;
  }

  private OpenChoice choice(int name, List<List<Integer>> itsSwaps) {
    Set<Integer> names = new LinkedHashSet<>();
    itsSwaps.forEach(swap -> swap.forEach(pkg -> names.add(universe.nameOf(pkg))));
    Map<Integer, Change> plansChanges = new LinkedHashMap<>();
    for (int each : names) {
      change(each, plannedVersions(each)).ifPresent(change -> plansChanges.put(each, change));
    }
    Set<Integer> rivals = new HashSet<>();
    plannedVersions(name).forEach(pkg -> rivals.addAll(substitutes.get().of(pkg)));

    List<OpenChoice.Alternative> alternatives = new ArrayList<>();
    alternatives.add(new OpenChoice.Alternative(name, List.copyOf(plansChanges.values())));
    for (List<Integer> swap : itsSwaps) {
      alternatives.add(
          new OpenChoice.Alternative(nameOf(swap, name, rivals), changes(swap, plansChanges)));
    }
    return new OpenChoice(name, alternatives);
  }

  /** An alternative is known by the substitute that it brings, or else by the choice's name. */
  private int nameOf(List<Integer> swap, int choice, Set<Integer> rivals) {
    List<Integer> names = swap.stream().filter(rivals::contains).map(universe::nameOf).toList();
    return names.isEmpty() || names.contains(choice) ? choice : Iterables.getLast(names);
  }

  private List<Change> changes(List<Integer> swap, Map<Integer, Change> plansChanges) {
    ListMultimap<Integer, Integer> byName = Multimaps.index(swap, universe::nameOf);
    List<Change> changes = new ArrayList<>();
    for (int name : byName.keySet()) {
      Set<Integer> after =
          Sets.symmetricDifference(Set.copyOf(plannedVersions(name)), Set.copyOf(byName.get(name)));
      change(name, ImmutableList.sortedCopyOf(universe::compare, after)).ifPresent(changes::add);
    }
    changes.addAll(Maps.filterKeys(plansChanges, name -> !byName.containsKey(name)).values());
    return changes;
  }

  private List<Integer> plannedVersions(int name) {
    return plannedByName.computeIfAbsent(name, each -> planned.versionsOf(universe, each));
  }

  private Optional<Change> change(int name, List<Integer> after) {
    List<Integer> before =
        installedByName.computeIfAbsent(
            name, each -> universe.installed().versionsOf(universe, each));
    return before.equals(after)
        ? Optional.empty()
        : Optional.of(Change.of(universe, name, before, after));
  }
}
