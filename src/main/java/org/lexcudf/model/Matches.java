package org.lexcudf.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;

/**
 * A buffer for the {@link Candidates} of many clauses, which lets a solve go through all relations
 * without making an object for each clause. Clauses are numbered in the order that they are added.
 */
public final class Matches {
  private final Offers offers;
  private final IntList ranges = new IntList();
  private final IntList clauseStarts = IntList.of(0);

  /** By clause, for the few that have {@linkplain ResolvedClause#conditions conditions}. */
  private final Map<Integer, List<Candidates>> conditions = new HashMap<>();

  public Matches(Offers offers) {
    this.offers = offers;
  }

  /** Forgets earlier clauses and holds those of one package's relation. */
  public Matches load(Universe universe, int pkg, Property relation) {
    clear();
    universe.relations().resolve(pkg, relation, this);
    return this;
  }

  /** Forgets earlier clauses, and holds the first option of each dependency that has several. */
  public Matches loadFirstChoices(Universe universe, int pkg) {
    clear();
    universe.relations().resolveFirstChoices(pkg, this);
    return this;
  }

  /** Forgets earlier clauses and holds one for each requirement. */
  public Matches load(List<Requirement> requirements) {
    clear();
    for (Requirement requirement : requirements) {
      addClause(requirement.candidates(), List.of());
    }
    return this;
  }

  public void clear() {
    ranges.clear();
    clauseStarts.truncate(1);
    if (!conditions.isEmpty()) {
      conditions.clear();
    }
  }

  public int clauseCount() {
    return clauseStarts.size() - 1;
  }

  public int firstRange(int clause) {
    return clauseStarts.get(clause);
  }

  public int endRange(int clause) {
    return clauseStarts.get(clause + 1);
  }

  public int list(int range) {
    return ranges.get(Candidates.CELLS * range);
  }

  public int from(int range) {
    return ranges.get(Candidates.CELLS * range + 1);
  }

  public int to(int range) {
    return ranges.get(Candidates.CELLS * range + 2);
  }

  /** The clause binds only if one package of each of these is installed. */
  public List<Candidates> conditions(int clause) {
    return conditions.isEmpty() ? List.of() : conditions.getOrDefault(clause, List.of());
  }

  public boolean alwaysBinds(int clause) {
    return conditions.isEmpty() || !conditions.containsKey(clause);
  }

  /** Whether a clause binds its owner in an installation. */
  public boolean bindsIn(int clause, Installation installation) {
    return alwaysBinds(clause)
        || conditions(clause).stream()
            .allMatch(each -> Arrays.stream(each.packages()).anyMatch(installation::contains));
  }

  public Candidates candidates(int clause) {
    int from = Candidates.CELLS * firstRange(clause);
    int to = Candidates.CELLS * endRange(clause);
    return new Candidates(offers, Arrays.copyOfRange(ranges.array(), from, to));
  }

  /** The packages that match a clause, each once. */
  public int[] packages(int clause) {
    return candidates(clause).packages();
  }

  /** The packages that match any clause. */
  public BitSet allPackages() {
    BitSet positions = new BitSet();
    for (int range = 0; range < firstRange(clauseCount()); range++) {
      positions.set(from(range), to(range));
    }
    BitSet packages = new BitSet();
    for (int position = positions.nextSetBit(0);
        position >= 0;
        position = positions.nextSetBit(position + 1)) {
      packages.set(offers.packageAt(position));
    }
    return packages;
  }

  public void addClause(Candidates candidates, List<Candidates> itsConditions) {
    if (!itsConditions.isEmpty()) {
      conditions.put(clauseCount(), itsConditions);
    }
    for (int cell : candidates.ranges) {
      ranges.add(cell);
    }
    endClause();
  }

  /** Adds to the current clause the packages that offer a name at a version within a bound. */
  public void addName(int name, Relation relation, long version) {
    match(Offers.ownList(name), relation, version);
    match(Offers.versionedList(name), relation, version);
    match(Offers.unversionedList(name), Relation.ANY, 0);
  }

  public void endClause() {
    clauseStarts.add(ranges.size() / Candidates.CELLS);
  }

  private void match(int list, Relation relation, long version) {
    int start = offers.start(list);
    int end = offers.end(list);
    if (start == end) {
      return;
    }
    switch (relation) {
      case ANY -> add(list, start, end);
      case EQUAL -> add(list, offers.firstAtLeast(list, version), offers.firstAbove(list, version));
      case AT_LEAST -> add(list, offers.firstAtLeast(list, version), end);
      case ABOVE -> add(list, offers.firstAbove(list, version), end);
      case AT_MOST -> add(list, start, offers.firstAbove(list, version));
      case BELOW -> add(list, start, offers.firstAtLeast(list, version));
      case NOT_EQUAL -> {
        add(list, offers.firstAbove(list, version), end);
        add(list, start, offers.firstAtLeast(list, version));
      }
    }
  }

  private void add(int list, int from, int to) {
    if (from < to) {
      ranges.add(list);
      ranges.add(from);
      ranges.add(to);
    }
  }
}
