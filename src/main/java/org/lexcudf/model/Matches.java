package org.lexcudf.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.base.IntList;

/**
 * Clauses resolved against a universe: each is a run of non-empty ranges of {@link Offers}
 * positions, the likeliest choice first. Clauses are numbered in the order that they were added.
 */
public final class Matches implements ItemSink {
  private final Universe universe;
  private final Offers offers;

  /** Three cells for each range: its list, its first position, and the position after its last. */
  private final IntList ranges = new IntList();

  private final IntList clauseStarts = IntList.of(0);

  public Matches(Universe universe) {
    this.universe = universe;
    this.offers = universe.offers();
  }

  /** The packages that match any item of a clause, each once. */
  public static int[] packages(Universe universe, List<Item> clause) {
    Matches matches = new Matches(universe);
    new Formula(List.of(clause)).sendTo(matches);
    return matches.packages(0);
  }

  /** Forgets earlier clauses and holds those of one package's property. */
  public Matches load(int pkg, Property property) {
    clear();
    universe.send(pkg, property, this);
    return this;
  }

  /**
   * Forgets earlier clauses, and holds the first alternative of each dependency that has several.
   */
  public Matches loadFirstChoices(int pkg) {
    clear();
    universe.fields().sendFirstChoices(pkg, this);
    return this;
  }

  /** Forgets earlier clauses and holds one for each requirement. */
  public Matches load(List<Requirement> requirements) {
    clear();
    List<List<Item>> clauses = new ArrayList<>(requirements.size());
    for (Requirement requirement : requirements) {
      clauses.add(requirement.alternatives());
    }
    new Formula(clauses).sendTo(this);
    return this;
  }

  public void clear() {
    ranges.clear();
    clauseStarts.truncate(1);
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
    return ranges.get(3 * range);
  }

  public int from(int range) {
    return ranges.get(3 * range + 1);
  }

  public int to(int range) {
    return ranges.get(3 * range + 2);
  }

  /** The packages that match a clause, each once. */
  public int[] packages(int clause) {
    IntList packages = new IntList();

    for (int range = firstRange(clause); range < endRange(clause); range++) {
      for (int position = from(range); position < to(range); position++) {
        packages.add(offers.packageAt(position));
      }
    }
    return packages.size() < 2
        ? packages.toArray()
        : Arrays.stream(packages.toArray()).distinct().toArray();
  }

  /** The packages that match any clause. */
  public BitSet allPackages() {
    BitSet packages = new BitSet();
    for (int range = 0; range < firstRange(clauseCount()); range++) {
      for (int position = from(range); position < to(range); position++) {
        packages.set(offers.packageAt(position));
      }
    }
    return packages;
  }

  @Override
  public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
    item(universe.names(), universe.names().find(text, nameFrom, nameTo), relation, version);
  }

  @Override
  public void item(NameTable names, int name, Relation relation, long version) {
    if (name != NameTable.ABSENT) {
      match(Offers.ownList(name), relation, version);
      match(Offers.versionedList(name), relation, version);
      match(Offers.unversionedList(name), Relation.ANY, 0);
    }
  }

  @Override
  public void endClause() {
    clauseStarts.add(ranges.size() / 3);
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
