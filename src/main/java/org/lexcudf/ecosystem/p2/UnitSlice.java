package org.lexcudf.ecosystem.p2;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lexcudf.model.Item;
import org.lexcudf.model.Universe;

/** What p2 looks at for some roots. Only its members meet non-greedy requirements, or patch. */
final class UnitSlice {
  private final Repository repository;
  private final BitSet roots;
  private final BitSet members;
  private final Supplier<ListMultimap<Integer, Integer>> bringers =
      Suppliers.memoize(this::findBringers);
  private final Map<Selector, List<Item>> bringerItems =
      Collections.synchronizedMap(new IdentityHashMap<>());

  UnitSlice(Repository repository, BitSet roots) {
    this.repository = repository;
    this.roots = roots;
    this.members = repository.index.closure(roots, true);
  }

  boolean contains(int pkg) {
    return members.get(pkg);
  }

  IntStream members() {
    return members.stream();
  }

  int[] matches(Selector selector) {
    return Arrays.stream(repository.index.matches(selector)).filter(members::get).toArray();
  }

  /** The units any of which, if it is installed, means that a match was asked for greedily. */
  List<Item> bringersOf(Selector selector) {
    return bringerItems.computeIfAbsent(
        selector,
        unused ->
            repository.itemsFor(
                Arrays.stream(matches(selector))
                    .flatMap(match -> bringers.get().get(match).stream().mapToInt(pkg -> pkg))
                    .sorted()
                    .distinct()
                    .toArray()));
  }

  /** A root, or the match of an optional requirement, needs nobody else to be installed. */
  private ListMultimap<Integer, Integer> findBringers() {
    ListMultimap<Integer, Integer> found = ArrayListMultimap.create();
    roots.stream().forEach(root -> found.put(root, root));
    for (int pkg : members().filter(repository.index::isApplicable).toArray()) {
      Needs needs = repository.needs(pkg);
      for (Need need : Iterables.concat(needs.mandatory, needs.optional)) {
        if (need.requirement().pulls()
            && (need.patch() == Universe.NO_PACKAGE || contains(need.patch()))) {
          boolean optional = need.requirement().strength() == UnitRequirement.Strength.OPTIONAL;
          for (int match : repository.index.matches(need.requirement().selector())) {
            found.put(match, optional ? match : pkg);
          }
        }
      }
    }
    return found;
  }

  /** Whether a patch gives the requirement to some member. */
  boolean uses(Patch patch, UnitRequirement target) {
    return members()
        .filter(repository.index::isApplicable)
        .mapToObj(repository.index::unit)
        .anyMatch(unit -> patch.appliesTo(unit) && patch.additionsTo(unit).contains(target));
  }
}
