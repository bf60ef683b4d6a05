package org.lexcudf.ecosystem.p2;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.ecosystem.VersionItems;
import org.lexcudf.model.Formula;
import org.lexcudf.model.Item;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Property;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Type;
import org.lexcudf.model.Universe;
import org.lexcudf.model.UniverseBuilder;
import org.lexcudf.model.Value;

/** The units as packages, with all that does not depend on a request. */
final class Repository {
  static final Property OPTIONAL = new Property("recommends", Type.VPKGFORMULA, Formula.TRUE);
  static final Property WEIGHT = new Property("p2-weight", Type.INT, new Value.Numeric(0));
  static final Property WISH = new Property("p2-optional", Type.NAT, new Value.Numeric(0));
  static final Property NUMBER = new Property("number", Type.STRING, new Value.Text(""));

  final UnitIndex index;
  private final AtomicReferenceArray<@Nullable Needs> needs;
  private final Map<Selector, List<Item>> items =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** For names and ranks alone: it has no fields, and nothing is installed. */
  final Universe numbering;

  Repository(UnitIndex index) {
    this.index = index;
    this.needs = new AtomicReferenceArray<>(index.units.size());
    Map<String, List<UnitVersion>> versions = new HashMap<>();
    index.units.forEach(
        unit -> versions.computeIfAbsent(unit.id, id -> new ArrayList<>(1)).add(unit.version));
    versions.values().forEach(Collections::sort);
    UniverseBuilder builder = new UniverseBuilder();
    for (Unit unit : index.units) {
      int rank = 1 + Collections.binarySearch(requireNonNull(versions.get(unit.id)), unit.version);
      builder.add(builder.names().intern(Escapes.encode(unit.id)), rank, false, Keep.NONE);
    }
    for (int patch : index.patches) {
      builder.addHelper(
          builder.names().intern("without/" + Escapes.encode(index.unit(patch).toString())));
    }
    numbering =
        builder.buildDistinct(
            new Schema(List.of(NUMBER, OPTIONAL, WEIGHT, WISH), true),
            (pkg, property) -> property.defaultValue());
  }

  Needs needs(int pkg) {
    Needs known = needs.get(pkg);
    if (known == null) {
      known = new Needs(pkg, index);
      needs.set(pkg, known);
    }
    return known;
  }

  /**
   * Items for the matches or, if there are none, ones that lead an explanation to the near misses.
   */
  List<Item> itemsFor(Selector selector) {
    return items.computeIfAbsent(selector, this::resolve);
  }

  private List<Item> resolve(Selector selector) {
    int[] matches = index.matches(selector);
    if (matches.length > 0) {
      return itemsFor(matches);
    }
    int[] misses = selector instanceof Selector.Named named ? index.offering(named) : matches;
    return misses.length == 0
        ? List.of(
            Item.any(
                "missing/"
                    + Escapes.encode(
                        selector instanceof Selector.Named named
                            ? named.name()
                            : selector.toString())))
        : Arrays.stream(misses)
            .mapToObj(pkg -> new Item(numbering.nameText(pkg), Relation.BELOW, 1))
            .distinct()
            .toList();
  }

  /** The packages are in ascending order. */
  List<Item> itemsFor(int... packages) {
    List<Item> found = new ArrayList<>();
    Set<Integer> names = new HashSet<>();
    for (int pkg : packages) {
      if (names.add(numbering.nameOf(pkg))) {
        found.addAll(
            VersionItems.of(
                numbering,
                numbering.nameOf(pkg),
                each -> Arrays.binarySearch(packages, each) >= 0));
      }
    }
    return found;
  }

  /**
   * The units that can only be judged with their own slice: they may need one whose clauses vary.
   */
  BitSet sliceDependent() {
    ListMultimap<Integer, Integer> needers = ArrayListMultimap.create();
    BitSet found = new BitSet();
    for (int pkg = 0; pkg < index.units.size(); pkg++) {
      for (Need need : needs(pkg).mandatory) {
        if (need.dependsOnSlice() || need.patch() != Universe.NO_PACKAGE) {
          found.set(pkg);
        } else {
          for (int match : index.matches(need.requirement().selector())) {
            needers.put(match, pkg);
          }
        }
      }
    }
    IntList queue = IntList.of(found.stream().toArray());
    for (int i = 0; i < queue.size(); i++) {
      for (int needer : needers.get(queue.get(i))) {
        if (!found.get(needer)) {
          found.set(needer);
          queue.add(needer);
        }
      }
    }
    return found;
  }
}
