package org.lexcudf.explain.plan;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.MemberIndex;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.schema.Property;

/**
 * The clauses of a solution's packages, by the members that meet them. A clause that several meet
 * is filed under its ranges of offers, so users and providers are never listed in pairs.
 */
final class ClausesByMember {
  /** A range of offers that a clause asks for. */
  private record Span(int from, int to, Clause clause) {}

  private record Offer(int list, int position) {}

  private final ListMultimap<Integer, Clause> metByOne = ArrayListMultimap.create();
  private final ListMultimap<Integer, Span> spansByList = ArrayListMultimap.create();

  /** For each package, the lists that have spans and an offer of it, with the offer's position. */
  private final ListMultimap<Integer, Offer> offersOf = ArrayListMultimap.create();

  ClausesByMember(Universe universe, Installation solution, List<Property> relations) {
    Offers offers = universe.offers();
    MemberIndex members = MemberIndex.of(offers, solution.toBitSet());
    Matches matches = new Matches(offers);
    for (Property relation : relations) {
      for (int owner : solution.packages()) {
        matches.load(universe, owner, relation);
        for (int index = 0; index < matches.clauseCount(); index++) {
          if (matches.bindsIn(index, solution)) {
            file(new Clause(owner, relation, index), matches.candidates(index), members);
          }
        }
      }
    }
    for (int list : spansByList.keySet()) {
      for (int position = offers.start(list); position < offers.end(list); position++) {
        offersOf.put(offers.packageAt(position), new Offer(list, position));
      }
    }
  }

  private void file(Clause clause, Candidates candidates, MemberIndex members) {
    Set<Integer> met = members.some(candidates, 2);
    if (met.size() == 1) {
      metByOne.put(Iterables.getOnlyElement(met), clause);
    } else if (met.size() > 1) {
      for (int range = 0; range < candidates.rangeCount(); range++) {
        spansByList.put(
            candidates.list(range), new Span(candidates.from(range), candidates.to(range), clause));
      }
    }
  }

  /** Takes out the clauses that a member meets. Those that no other package meets come first. */
  List<Clause> takeAll(int pkg) {
    List<Clause> clauses = new ArrayList<>(metByOne.removeAll(pkg));
    for (Offer offer : offersOf.removeAll(pkg)) {
      for (Span span : spansByList.removeAll(offer.list())) {
        if (span.from() <= offer.position() && offer.position() < span.to()) {
          clauses.add(span.clause());
        } else {
          spansByList.put(offer.list(), span);
        }
      }
    }
    return clauses;
  }
}
