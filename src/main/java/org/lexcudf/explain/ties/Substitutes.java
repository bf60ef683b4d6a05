package org.lexcudf.explain.ties;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.collect.SetMultimap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.MemberIndex;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Property;

/**
 * For each package of a plan, those that might take its place: its other versions, and the other
 * candidates of each entry, dependency or recommendation that it alone meets.
 */
final class Substitutes {
  private final Universe universe;
  private final Installation plan;
  private final MemberIndex members;

  /** By package, ranges of positions among the offers. Many clauses have the same ones. */
  private final SetMultimap<Integer, Range<Integer>> ranges = LinkedHashMultimap.create();

  Substitutes(Problem problem, Installation plan) {
    this.universe = problem.universe();
    this.plan = plan;
    this.members = MemberIndex.of(universe.offers(), plan.toBitSet());
    Matches matches = new Matches(universe.offers());
    note(matches.load(problem.request().install()));
    List<Property> weak = universe.schema().relations(DeclaredRelation.Effect.WISHES);
    for (int pkg : plan.packages()) {
      note(matches.load(universe, pkg, Property.DEPENDS));
      weak.forEach(relation -> note(matches.load(universe, pkg, relation)));
    }
  }

  private void note(Matches matches) {
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      Candidates candidates = matches.candidates(clause);
      if (candidates.isEmpty() || !hasOtherThanOwnVersions(candidates)) {
        continue;
      }
      Set<Integer> meeting = members.some(candidates, 2);
      for (int range = 0; meeting.size() == 1 && range < candidates.rangeCount(); range++) {
        ranges.put(
            Iterables.getOnlyElement(meeting),
            Range.closedOpen(candidates.from(range), candidates.to(range)));
      }
    }
  }

  private static boolean hasOtherThanOwnVersions(Candidates candidates) {
    return candidates.rangeCount() > 1 || !Offers.isOwnList(candidates.list(0));
  }

  /** Its versions from the highest down, and then the other candidates in their clauses' order. */
  Set<Integer> of(int pkg) {
    Set<Integer> found =
        new LinkedHashSet<>(Lists.reverse(universe.versionsOf(universe.nameOf(pkg))));
    for (Range<Integer> range : ranges.get(pkg)) {
      for (int at = range.upperEndpoint() - 1; at >= range.lowerEndpoint(); at--) {
        found.add(universe.offers().packageAt(at));
      }
    }
    found.removeIf(plan::contains);
    return found;
  }
}
