package org.lexcudf.cudf;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * How CUDF writes the packages and clauses of any universe. What was read from CUDF is written as
 * it was read. Any other package gets its name with {@link Escapes}, and as its version its rank,
 * which is its place among the versions of its name. {@link CudfLookup} goes the other way.
 */
public final class CudfSpelling {
  /** A package's name and version in CUDF, by which it is ordered. */
  public record Spelled(String name, long version) implements Comparable<Spelled> {
    @Override
    public int compareTo(Spelled other) {
      int byName = name.compareTo(other.name);
      return byName != 0 ? byName : Long.compare(version, other.version);
    }

    @Override
    public String toString() {
      return name + " " + version;
    }
  }

  private CudfSpelling() {}

  public static Spelled of(Universe universe, int pkg) {
    return new Spelled(name(universe, pkg), universe.version(pkg));
  }

  public static String name(Universe universe, int pkg) {
    return universe.packages() instanceof CudfPackages packages
        ? packages.name(pkg)
        : Escapes.encode(universe.identity(pkg).qualifiedName());
  }

  /** The members of an installation, in order. */
  public static List<Spelled> sorted(Universe universe, Installation installation) {
    List<Spelled> sorted = new ArrayList<>();
    for (int pkg : installation.packages()) {
      sorted.add(of(universe, pkg));
    }
    Collections.sort(sorted);
    return sorted;
  }

  /** The value of any property, as a stanza has it. */
  public static String value(Universe universe, int pkg, Property property) {
    if (property == Property.PACKAGE) {
      return name(universe, pkg);
    } else if (property.type().isRelation()) {
      return formula(universe, pkg, property).asValueOf(property);
    }
    return universe.value(pkg, property).toString();
  }

  private static Formula formula(Universe universe, int pkg, Property relation) {
    if (universe.packages() instanceof CudfPackages packages) {
      return packages.formula(pkg, relation);
    }
    Matches matches = universe.matches(pkg, relation);
    List<List<Item>> clauses = new ArrayList<>();
    for (int index = 0; index < matches.clauseCount(); index++) {
      Candidates candidates = matches.candidates(index);
      List<Item> items =
          candidates.isEmpty()
              ? unmatched(universe, new Clause(pkg, relation, index).origin(universe))
              : items(universe, candidates);
      if (matches.condition(index) != Universe.NO_PACKAGE) {
        items.add(Item.any(absenceOf(universe, matches.condition(index))));
      }
      if (items.isEmpty() && relation == Property.DEPENDS) {
        return Formula.FALSE; // CUDF allows "false!" only as a whole formula.
      }
      clauses.add(items);
    }
    return new Formula(clauses);
  }

  /**
   * CUDF has no negation, so a package of this name, which conflicts with the other, stands for
   * one.
   */
  static String absenceOf(Universe universe, int pkg) {
    Identity identity = universe.identity(pkg);
    return "without/" + Escapes.encode(identity.qualifiedName() + " " + identity.version());
  }

  /** Items that match just the candidates of a requirement. */
  public static List<Item> items(Universe universe, Requirement requirement) {
    if (requirement.origin() instanceof CudfOrigin origin) {
      return origin.items().isEmpty()
          ? origin.names().stream().map(CudfSpelling::noVersionOf).toList()
          : origin.items();
    } else if (requirement.candidates().isEmpty()) {
      return unmatched(universe, requirement.origin());
    } else if (requirement.isNarrowed()) {
      int pkg = requirement.candidates().packages()[0];
      return List.of(new Item(name(universe, pkg), Relation.EQUAL, universe.version(pkg)));
    }
    return items(universe, requirement.candidates());
  }

  private static List<Item> items(Universe universe, Candidates candidates) {
    Map<Integer, Set<Integer>> byName = new LinkedHashMap<>();
    for (int pkg : candidates.packages()) {
      byName.computeIfAbsent(universe.nameOf(pkg), unused -> new HashSet<>()).add(pkg);
    }
    List<Item> items = new ArrayList<>();
    byName.forEach(
        (name, chosen) -> {
          if (chosen.size() == universe.versionCount(name)) {
            items.add(Item.any(name(universe, universe.versionAt(name, 0))));
          } else {
            items.addAll(versions(universe, name, chosen::contains));
          }
        });
    return items;
  }

  /** The fewest simple items for the chosen versions of a name, the highest first. */
  public static List<Item> versions(Universe universe, int name, IntPredicate chosen) {
    List<Integer> all = universe.versionsOf(name);
    List<Integer> fitting = all.stream().filter(chosen::test).toList();
    String text = name(universe, all.get(0));
    int count = fitting.size();
    if (count > 1 && fitting.equals(all.subList(all.size() - count, all.size()))) {
      return List.of(new Item(text, Relation.AT_LEAST, universe.version(fitting.get(0))));
    } else if (count > 1 && fitting.equals(all.subList(0, count))) {
      return List.of(new Item(text, Relation.AT_MOST, universe.version(fitting.get(count - 1))));
    } else if (count > 1 && count == all.size() - 1) {
      int left = all.stream().filter(pkg -> !chosen.test(pkg)).findFirst().orElseThrow();
      return List.of(new Item(text, Relation.NOT_EQUAL, universe.version(left)));
    }
    return Lists.reverse(fitting).stream()
        .map(pkg -> new Item(text, Relation.EQUAL, universe.version(pkg)))
        .toList();
  }

  /** Items that match nothing, but tell a reader of the document which names were wanted. */
  private static List<Item> unmatched(Universe universe, Origin origin) {
    Set<String> names = new LinkedHashSet<>();
    for (NearMiss miss : origin.nearMisses()) {
      if (miss.pkg() != Universe.NO_PACKAGE) {
        names.add(name(universe, miss.pkg()));
      }
    }
    if (names.isEmpty()) {
      origin.names().forEach(name -> names.add(Escapes.encode(name)));
    }
    return names.stream()
        .map(CudfSpelling::noVersionOf)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Item noVersionOf(String name) {
    return new Item(name, Relation.BELOW, 1);
  }
}
