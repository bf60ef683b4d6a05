package org.lexcudf.lock;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;

/** An installation, for finding the members that meet a clause. */
final class Members {
  final Installation installation;
  private final Universe universe;

  /**
   * Where the members stand among the offers, so that a clause with many candidates is not walked.
   */
  private final BitSet positions = new BitSet();

  Members(Universe universe, Installation installation) {
    this.universe = universe;
    this.installation = installation;
    for (int position = 0; position < universe.offers().size(); position++) {
      positions.set(position, installation.contains(universe.offers().packageAt(position)));
    }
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
    Set<Integer> members = new LinkedHashSet<>();
    for (int range = 0; range < candidates.rangeCount(); range++) {
      for (int position = positions.nextSetBit(candidates.from(range));
          position >= 0 && position < candidates.to(range);
          position = positions.nextSetBit(position + 1)) {
        members.add(universe.offers().packageAt(position));
      }
    }
    return List.copyOf(members);
  }
}
