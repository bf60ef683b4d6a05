package org.lexcudf.project;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.schema.Property;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/** Projects {@code conflicts}. */
final class ConflictRules {
  private final ProjectionContext context;
  private final Universe universe;
  private final Offers offers;
  private final Matches conflicts;

  private final IntList clauseStarts = new IntList();
  private final IntList rivals = new IntList();

  ConflictRules(ProjectionContext context) {
    this.context = context;
    this.universe = context.universe;
    this.offers = universe.offers();
    this.conflicts = new Matches(universe.offers());
  }

  /** Projects the conflicts of a name's versions together, to see if they exclude each other. */
  void project(int name) {
    int[] versions = context.ranges.versionsOf(name);
    conflicts.clear();
    clauseStarts.clear();
    clauseStarts.add(0);
    boolean exclusive = versions.length > 1;
    for (int literal : versions) {
      int pkg = context.packageOf(literal);
      universe.relations().resolve(pkg, Property.CONFLICTS, conflicts);
      exclusive = exclusive && excludesOtherVersions(pkg, clauseStarts.last(), versions.length);
      clauseStarts.add(conflicts.clauseCount());
    }
    exclusive = exclusive && (!context.traced || isExclusiveInUniverse(name));
    if (exclusive) {
      context.exclusiveNames.set(name);
      context.pb.tag(FactTags.of(Fact.Kind.EXCLUSIVE, name, 0));
      context.pb.addLinear(Linear.atMostOne(versions));
    }
    for (int i = 0; i < versions.length; i++) {
      for (int clause = clauseStarts.get(i); clause < clauseStarts.get(i + 1); clause++) {
        exclude(
            versions[i],
            clause,
            clause - clauseStarts.get(i),
            exclusive ? Offers.ownList(name) : -1);
      }
    }
  }

  /** Whether one conflict of the package, such as its own name, matches all its other versions. */
  private boolean excludesOtherVersions(int pkg, int firstClause, int versionCount) {
    int list = Offers.ownList(universe.nameOf(pkg));
    int own = offers.positionOf(pkg);
    for (int clause = firstClause; clause < conflicts.clauseCount(); clause++) {
      int others = 0;
      for (int range = conflicts.firstRange(clause); range < conflicts.endRange(clause); range++) {
        if (conflicts.list(range) == list) {
          int from = conflicts.from(range);
          int to = conflicts.to(range);
          others += context.ranges.count(from, to) - (from <= own && own < to ? 1 : 0);
        }
      }
      if (others == versionCount - 1 && conflicts.alwaysBinds(clause)) {
        return true;
      }
    }
    return false;
  }

  /**
   * For a solve it is enough that the slice's versions exclude each other, but a fact that people
   * read must hold of all.
   */
  private boolean isExclusiveInUniverse(int name) {
    Matches own = new Matches(universe.offers());
    int list = Offers.ownList(name);
    for (int position = offers.start(list); position < offers.end(list); position++) {
      own.load(universe, offers.packageAt(position), Property.CONFLICTS);
      RangeSet<Integer> excluded =
          TreeRangeSet.create(List.of(Range.closedOpen(position, position + 1)));
      for (int clause = 0; clause < own.clauseCount(); clause++) {
        for (int range = own.firstRange(clause);
            range < own.endRange(clause) && own.alwaysBinds(clause);
            range++) {
          excluded.add(Range.closedOpen(own.from(range), own.to(range)));
        }
      }
      if (!excluded.encloses(Range.closedOpen(offers.start(list), offers.end(list)))) {
        return false;
      }
    }
    return true;
  }

  /** Projects one conflict. The settled list, if any, has an at-most-one constraint already. */
  private void exclude(int literal, int clause, int index, int settledList) {
    int pkg = context.packageOf(literal);
    rivals.clear();
    addRivals(pkg, clause, settledList, false);
    if (!rivals.isEmpty()) {
      // A fact is projected whole, or explanations would cite too much.
      addRivals(pkg, clause, settledList, true);
    }

    int binding = rivals.isEmpty() ? literal : context.binding(literal, conflicts, clause);
    context.pb.tag(FactTags.of(Fact.Kind.CONFLICTS, pkg, index));
    for (int i = 0; i < rivals.size(); i++) {
      context.pb.addClause(Lit.not(binding), Lit.not(rivals.get(i)));
    }
  }

  private void addRivals(int pkg, int clause, int settledList, boolean settled) {
    for (int range = conflicts.firstRange(clause); range < conflicts.endRange(clause); range++) {
      if ((conflicts.list(range) == settledList) == settled) {
        addRange(pkg, conflicts.list(range), conflicts.from(range), conflicts.to(range));
      }
    }
  }

  /** A package never conflicts with itself, so the range is split around its own offers. */
  private void addRange(int pkg, int list, int from, int to) {
    int[] ownOffers = context.ranges.positionsOf(pkg);
    for (int i = 1; i < ownOffers[0]; i++) {
      if (from <= ownOffers[i] && ownOffers[i] < to) {
        context.ranges.add(list, from, ownOffers[i], rivals);
        from = ownOffers[i] + 1;
      }
    }
    context.ranges.add(list, from, to, rivals);
  }
}
