package org.lexcudf.ecosystem.p2.rules;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lexcudf.ecosystem.p2.metadata.Patch;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Universe;

/** What p2 looks at for some roots. Only its members meet non-greedy requirements, or patch. */
public final class UnitSlice {
  private final UnitRepository repository;
  private final UnitIndex index;
  final BitSet roots;
  private final BitSet members;
  private final Supplier<ListMultimap<Integer, Integer>> greedyUsers =
      Suppliers.memoize(this::findGreedyUsers);
  private final Map<Selector, Candidates> greedyUsersBySelector =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Patch, Set<UnitRequirement>> additionsByPatch =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public UnitSlice(UnitRepository repository, BitSet roots) {
    this.repository = repository;
    this.index = repository.index();
    this.roots = roots;
    this.members = index.closure(roots, true);
  }

  public boolean contains(int pkg) {
    return members.get(pkg);
  }

  public IntStream members() {
    return members.stream();
  }

  int[] matches(Selector selector) {
    return Arrays.stream(index.matches(selector)).filter(members::get).toArray();
  }

  /** The units any of which, if it is installed, means that a match was asked for greedily. */
  Candidates greedyUsersOf(Selector selector) {
    return greedyUsersBySelector.computeIfAbsent(
        selector,
        unused ->
            repository.candidates(
                Arrays.stream(matches(selector))
                    .flatMap(match -> greedyUsers.get().get(match).stream().mapToInt(pkg -> pkg))
                    .sorted()
                    .distinct()
                    .toArray()));
  }

  /** A root, or the match of an optional requirement, counts as its own user: it needs no other. */
  private ListMultimap<Integer, Integer> findGreedyUsers() {
    ListMultimap<Integer, Integer> found = ArrayListMultimap.create();
    roots.stream().forEach(root -> found.put(root, root));
    for (int pkg : members().filter(index::isApplicable).toArray()) {
      UnitClauses clauses = repository.clauses(pkg);
      for (UnitClause clause : Iterables.concat(clauses.mandatory, clauses.optional)) {
        if (clause.requirement().extendsSlice()
            && (clause.patch() == Universe.NO_PACKAGE || contains(clause.patch()))) {
          boolean optional = clause.requirement().strength() == UnitRequirement.Strength.OPTIONAL;
          for (int match : index.matches(clause.requirement().selector())) {
            found.put(match, optional ? match : pkg);
          }
        }
      }
    }
    return found;
  }

  /** Whether a patch gives the requirement to some member. */
  boolean uses(Patch patch, UnitRequirement target) {
    return additionsByPatch.computeIfAbsent(patch, this::additions).contains(target);
  }

  private Set<UnitRequirement> additions(Patch patch) {
    return members()
        .filter(index::isApplicable)
        .mapToObj(index::unit)
        .filter(patch::appliesTo)
        .flatMap(unit -> patch.additionsTo(unit).stream())
        .collect(toImmutableSet());
  }
}
