package org.lexcudf.lock.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.MemberIndex;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/** An installation, for finding the members that meet a clause. */
record Members(Universe universe, Installation installation, MemberIndex index) {

  Members(Universe universe, Installation installation) {
    this(universe, installation, MemberIndex.of(universe.offers(), installation.toBitSet()));
  }

  /** The clauses of some relations whose conditions hold. */
  List<Candidates> clauses(int owner, Set<Property> relations) {
    List<Candidates> binding = new ArrayList<>();
    for (Property relation : relations) {
      Matches clauses = universe.matches(owner, relation);
      IntStream.range(0, clauses.clauseCount())
          .filter(clause -> clauses.bindsIn(clause, installation))
          .forEach(clause -> binding.add(clauses.candidates(clause)));
    }
    return binding;
  }

  /** In the order of the candidates. */
  List<Integer> among(Candidates candidates) {
    return List.copyOf(index.some(candidates, Integer.MAX_VALUE));
  }
}
