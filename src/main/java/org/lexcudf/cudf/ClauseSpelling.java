package org.lexcudf.cudf;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * How CUDF writes the clauses and the other values of any universe. What was read from CUDF is
 * written as it was read.
 */
public final class ClauseSpelling {
  private final Universe universe;

  /** A document repeats each name many times, so it is escaped only once. */
  private final Map<Integer, String> names = new HashMap<>();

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
    Matches matches = universe.matches(pkg, relation);
    List<List<Item>> clauses = new ArrayList<>();
    for (int index = 0; index < matches.clauseCount(); index++) {
      Candidates candidates = matches.candidates(index);
      List<Item> items =
          candidates.isEmpty()
              ? unmatched(new Clause(pkg, relation, index).origin(universe))
              : items(candidates);
      if (matches.condition(index) != Universe.NO_PACKAGE) {
        items.add(Item.any(absenceOf(matches.condition(index))));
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
  String absenceOf(int pkg) {
    Identity identity = universe.identity(pkg);
    return "without/" + Escapes.encode(identity.qualifiedName() + " " + identity.version());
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
      int pkg = requirement.candidates().packages()[0];
      return List.of(new Item(name(pkg), Relation.EQUAL, universe.version(pkg)));
    }
    return items(requirement.candidates());
  }

  private List<Item> items(Candidates candidates) {
    int[] packages = candidates.packages();
    List<Item> items = new ArrayList<>();
    Set<Integer> written = new HashSet<>();
    Set<Integer> chosen = new HashSet<>(Ints.asList(packages));
    for (int pkg : packages) {
      int name = universe.nameOf(pkg);
      if (!written.add(name)) {
        continue;
      }
      if (universe.versionCount(name) == 1 || chosen.containsAll(universe.versionsOf(name))) {
        items.add(Item.any(name(pkg)));
      } else {
        items.addAll(versions(name, chosen::contains));
      }
    }
    return items;
  }

  /** The fewest simple items for the chosen versions of a name, the highest first. */
  public List<Item> versions(int name, IntPredicate chosen) {
    List<Integer> all = universe.versionsOf(name);
    List<Integer> fitting = all.stream().filter(chosen::test).toList();
    String text = name(all.get(0));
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
