package org.lexcudf.lock.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.MemberIndex;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Property;

/** An installation, for finding the members that meet a clause. */
final class Members {
  final Installation installation;
  private final Universe universe;

  private final MemberIndex index;

  Members(Universe universe, Installation installation) {
    this.universe = universe;
    this.installation = installation;
    this.index = MemberIndex.of(universe.offers(), installation.toBitSet());
  }

  /** The clauses of a relation whose conditions hold. */
  List<Candidates> clauses(int owner, Property relation) {
    Matches clauses = universe.matches(owner, relation);
    return IntStream.range(0, clauses.clauseCount())
        .filter(clause -> clauses.bindsIn(clause, installation))
        .mapToObj(clauses::candidates)
        .toList();
  }

  /** In the order of the candidates. */
  List<Integer> among(Candidates candidates) {
    return List.copyOf(index.some(candidates, Integer.MAX_VALUE));
  }
}
