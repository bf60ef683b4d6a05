package org.lexcudf.cudf;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;

/**
 * How CUDF writes the clauses and the other values of any universe. What was read from CUDF is
 * written as it was read.
 */
public final class ClauseSpelling {
  private final Universe universe;

  /** A document repeats each name many times, so it is escaped only once. */
  private final Map<Integer, String> names = new HashMap<>();

  /** The groups that each package is in. It is made on first use. */
  private @Nullable ListMultimap<Integer, Item> groups;

  /** For each stand-in that a clause has named so far, the packages that it conflicts with. */
  public final Map<String, List<Item>> absences = new TreeMap<>();

  public ClauseSpelling(Universe universe) {
    this.universe = universe;
  }

  /** The value of any property, as a stanza has it. */
  public String value(int pkg, Property property) {
    if (property == Property.PACKAGE) {
      return name(pkg);
    } else if (property.type().isRelation()) {
      return formula(pkg, property).asValueOf(property);
    }
    return universe.value(pkg, property).toString();
  }

  private Formula formula(int pkg, Property relation) {
    if (universe.packages() instanceof CudfPackages packages) {
      return packages.formula(pkg, relation);
    }
    if (relation == Property.PROVIDES) {
      return Formula.ofList(groupsOf(pkg));
    }
    Matches matches = universe.matches(pkg, relation);
    List<List<Item>> clauses = new ArrayList<>();
    for (int index = 0; index < matches.clauseCount(); index++) {
      Candidates candidates = matches.candidates(index);
      List<Item> items =
          candidates.isEmpty()
              ? unmatched(new Clause(pkg, relation, index).origin(universe))
              : items(candidates);
      if (relation == Property.CONFLICTS && !matches.alwaysBinds(index)) {
        continue;
      }
      matches.conditions(index).forEach(each -> items.add(absenceOf(each.packages())));
      if (items.isEmpty() && relation == Property.DEPENDS) {
        return Formula.FALSE; // CUDF allows "false!" only as a whole formula.
      }
      clauses.add(items);
    }
    if (relation == Property.DEPENDS) {
      clauses.addAll(conditionalConflicts(pkg));
    }
    return new Formula(clauses);
  }

  /** CUDF has no conditional conflicts, so each becomes a need for one side to be absent. */
  private List<List<Item>> conditionalConflicts(int pkg) {
    Matches conflicts = universe.matches(pkg, Property.CONFLICTS);
    List<List<Item>> clauses = new ArrayList<>();
    for (int index = 0; index < conflicts.clauseCount(); index++) {
      if (!conflicts.alwaysBinds(index)) {
        int[] rivals =
            Arrays.stream(conflicts.packages(index)).filter(each -> each != pkg).toArray();
        List<Item> items = Lists.newArrayList(absenceOf(rivals));
        conflicts.conditions(index).forEach(each -> items.add(absenceOf(each.packages())));
        clauses.add(items);
      }
    }
    return clauses;
  }

  /**
   * The name that stands for "none of these is installed". CUDF has no negation, so the writer adds
   * a package of that name which conflicts with them.
   */
  private Item absenceOf(int[] packages) {
    String words =
        Arrays.stream(packages)
            .mapToObj(universe::identity)
            .map(each -> each.qualifiedName() + " " + each.version())
            .collect(Collectors.joining(" "));
    String name = "without/" + Escapes.encode(words);
    absences.put(name, Arrays.stream(packages).mapToObj(this::exactly).toList());
    return Item.any(name);
  }

  private Item exactly(int pkg) {
    return new Item(name(pkg), Relation.EQUAL, universe.version(pkg));
  }

  /** Items that match just the candidates of a requirement. */
  public List<Item> items(Requirement requirement) {
    if (requirement.origin() instanceof CudfOrigin origin) {
      return origin.items().isEmpty()
          ? origin.names().stream().map(ClauseSpelling::noVersionOf).toList()
          : origin.items();
    } else if (requirement.candidates().isEmpty()) {
      return unmatched(requirement.origin());
    } else if (requirement.isNarrowed()) {
      return List.of(exactly(requirement.candidates().packages()[0]));
    }
    return items(requirement.candidates());
  }

  private List<Item> items(Candidates candidates) {
    Map<Integer, RangeSet<Integer>> byList = new LinkedHashMap<>();
    for (int range = 0; range < candidates.rangeCount(); range++) {
      byList
          .computeIfAbsent(candidates.list(range), list -> TreeRangeSet.create())
          .add(Range.closedOpen(candidates.from(range), candidates.to(range)));
    }
    List<Item> items = new ArrayList<>();
    byList.forEach((list, positions) -> items.addAll(items(list, positions)));
    return items;
  }

  /** The items for some positions in one list of offers. */
  private List<Item> items(int list, RangeSet<Integer> positions) {
    if (!Offers.isOwnList(list)) {
      return List.of(group(Offers.nameOfList(list)));
    }
    Offers offers = universe.offers();
    if (positions.encloses(Range.closedOpen(offers.start(list), offers.end(list)))) {
      return List.of(Item.any(name(offers.packageAt(offers.start(list)))));
    }
    return versionsAt(list, positions);
  }

  /** A group of packages is written as a name that they provide. */
  private static Item group(int name) {
    return Item.any("group/" + name);
  }

  private List<Item> groupsOf(int pkg) {
    if (groups == null) {
      groups = ArrayListMultimap.create();
      Offers offers = universe.offers();
      for (int name = offers.nameCount() - 1;
          name >= 0 && universe.versionCount(name) == 0;
          name--) {
        for (int member : Candidates.offering(offers, name).packages()) {
          groups.put(member, group(name));
        }
      }
    }
    return groups.get(pkg);
  }

  /** The fewest simple items for the chosen versions of a name, the highest first. */
  public List<Item> versions(int name, IntPredicate chosen) {
    Offers offers = universe.offers();
    int list = Offers.ownList(name);
    RangeSet<Integer> positions = TreeRangeSet.create();
    for (int position = offers.start(list); position < offers.end(list); position++) {
      if (chosen.test(offers.packageAt(position))) {
        positions.add(Range.closedOpen(position, position + 1));
      }
    }
    return versionsAt(list, positions);
  }

  private List<Item> versionsAt(int list, RangeSet<Integer> positions) {
    Offers offers = universe.offers();
    String text = name(offers.packageAt(offers.start(list)));
    List<Range<Integer>> runs = List.copyOf(positions.asRanges());
    int count = runs.stream().mapToInt(run -> run.upperEndpoint() - run.lowerEndpoint()).sum();
    if (count > 1) {
      int from = runs.get(0).lowerEndpoint();
      int to = runs.get(0).upperEndpoint();
      if (runs.size() == 1 && to == offers.end(list)) {
        return List.of(new Item(text, Relation.AT_LEAST, offers.versionAt(from)));
      } else if (runs.size() == 1 && from == offers.start(list)) {
        return List.of(new Item(text, Relation.AT_MOST, offers.versionAt(to - 1)));
      } else if (count == offers.end(list) - offers.start(list) - 1) {
        return List.of(new Item(text, Relation.NOT_EQUAL, offers.versionAt(to)));
      }
    }
    List<Item> items = new ArrayList<>();
    for (Range<Integer> run : Lists.reverse(runs)) {
      for (int position = run.upperEndpoint() - 1; position >= run.lowerEndpoint(); position--) {
        items.add(new Item(text, Relation.EQUAL, offers.versionAt(position)));
      }
    }
    return items;
  }

  /** Items that match nothing, but tell a reader of the document which names were wanted. */
  private List<Item> unmatched(Origin origin) {
    Set<String> wanted = new LinkedHashSet<>();
    for (NearMiss miss : origin.nearMisses()) {
      if (miss.pkg() != Universe.NO_PACKAGE) {
        wanted.add(name(miss.pkg()));
      }
    }
    if (wanted.isEmpty()) {
      origin.names().forEach(name -> wanted.add(Escapes.encode(name)));
    }
    return wanted.stream()
        .map(ClauseSpelling::noVersionOf)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private String name(int pkg) {
    return names.computeIfAbsent(universe.nameOf(pkg), unused -> CudfSpelling.name(universe, pkg));
  }

  private static Item noVersionOf(String name) {
    return new Item(name, Relation.BELOW, 1);
  }
}
