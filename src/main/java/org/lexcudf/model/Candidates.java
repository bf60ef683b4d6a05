package org.lexcudf.model;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.Relation;

/**
 * The packages that meet a clause or a requirement, the likeliest choice first. They are held as
 * ranges of {@link Offers}, so a run of versions costs no more than one version does.
 */
public final class Candidates {
  /** A range is its list, its first position, and the position after its last. */
  static final int CELLS = 3;

  private final Offers offers;
  final int[] ranges;

  Candidates(Offers offers, int[] ranges) {
    this.offers = offers;
    this.ranges = ranges;
  }

  /** Names keep the order given. Versions of a name that are given together go highest first. */
  public static Candidates of(Offers offers, int... packages) {
    if (packages.length == 1) {
      int position = offers.positionOf(packages[0]);
      int list = Offers.ownList(offers.nameOf(packages[0]));
      return new Candidates(offers, new int[] {list, position, position + 1});
    }
    IntList ranges = new IntList(CELLS * packages.length);
    int[] positions = new int[packages.length];
    int first = 0;
    for (int i = 0; i < packages.length; i++) {
      int name = offers.nameOf(packages[i]);
      positions[i] = offers.positionOf(packages[i]);
      if (i + 1 == packages.length || offers.nameOf(packages[i + 1]) != name) {
        addRuns(Offers.ownList(name), positions, first, i + 1, ranges);
        first = i + 1;
      }
    }
    return new Candidates(offers, ranges.toArray());
  }

  /** Appends a range for each run of neighbours in a part of the positions, the highest first. */
  private static void addRuns(int list, int[] positions, int from, int to, IntList ranges) {
    Arrays.sort(positions, from, to);
    int end = positions[to - 1] + 1;
    for (int i = to - 1; i >= from; i--) {
      boolean startsRun = i == from || positions[i - 1] < positions[i] - 1;
      if (startsRun) {
        ranges.add(list);
        ranges.add(positions[i]);
        ranges.add(end);
        end = i == from ? 0 : positions[i - 1] + 1;
      }
    }
  }

  /** Every package that has or provides the name. */
  public static Candidates offering(Offers offers, int name) {
    Matches matches = new Matches(offers);
    matches.addName(name, Relation.ANY, 0);
    matches.endClause();
    return matches.candidates(0);
  }

  public static Candidates union(Offers offers, List<Candidates> parts) {
    IntList ranges = new IntList();
    for (Candidates part : parts) {
      ranges.addAll(part.ranges);
    }
    return new Candidates(offers, ranges.toArray());
  }

  /** The neighbouring versions of one name from the first package to the last. */
  public static Candidates run(Offers offers, int lowest, int highest) {
    int list = Offers.ownList(offers.nameOf(lowest));
    int end = offers.positionOf(highest) + 1;
    return new Candidates(offers, new int[] {list, offers.positionOf(lowest), end});
  }

  /**
   * The same packages, with one range for each of the {@linkplain OffersBuilder#group groups} that
   * is wholly among them. The first choice stays first.
   */
  public Candidates abbreviated(List<Integer> groups) {
    if (groups.isEmpty() || isEmpty()) {
      return this;
    }
    Set<Integer> all = new LinkedHashSet<>(Ints.asList(packages()));
    Set<Integer> grouped = new HashSet<>();
    List<Candidates> parts = new ArrayList<>();
    for (int group : groups) {
      List<Integer> members = Ints.asList(offering(offers, group).packages());
      if (all.containsAll(members)) {
        grouped.addAll(members);
        parts.add(offering(offers, group));
      }
    }
    all.removeIf(pkg -> grouped.contains(pkg) && offers.nameOf(pkg) != firstName());
    parts.add(0, of(offers, Ints.toArray(all)));
    return union(offers, parts);
  }

  public boolean isEmpty() {
    return ranges.length == 0;
  }

  public boolean contains(int pkg) {
    return Ints.contains(packages(), pkg);
  }

  public int rangeCount() {
    return ranges.length / CELLS;
  }

  public int list(int range) {
    return ranges[CELLS * range];
  }

  public int from(int range) {
    return ranges[CELLS * range + 1];
  }

  public int to(int range) {
    return ranges[CELLS * range + 2];
  }

  /** The name under which the likeliest choice is offered. There must be a candidate. */
  public int firstName() {
    return Offers.nameOfList(list(0));
  }

  public boolean hasSeveralNames() {
    for (int range = 1; range < rangeCount(); range++) {
      if (Offers.nameOfList(list(range)) != firstName()) {
        return true;
      }
    }
    return false;
  }

  public Candidates ofFirstName() {
    int name = firstName();
    return inLists(list -> Offers.nameOfList(list) == name);
  }

  /** Those that fit by their own name, or the providers if there are no such. */
  public Candidates preferringOwnNames() {
    Candidates own = inLists(Offers::isOwnList);
    return own.isEmpty() ? this : own;
  }

  private Candidates inLists(IntPredicate chosen) {
    IntList kept = new IntList();
    for (int range = 0; range < rangeCount(); range++) {
      if (chosen.test(list(range))) {
        kept.addAll(ranges, CELLS * range, CELLS * (range + 1));
      }
    }
    return new Candidates(offers, kept.toArray());
  }

  /** The packages, each once. Within a range, the lowest version comes first. */
  public int[] packages() {
    IntList packages = new IntList();
    for (int range = 0; range < rangeCount(); range++) {
      for (int position = from(range); position < to(range); position++) {
        packages.add(offers.packageAt(position));
      }
    }
    boolean mayRepeat = packages.size() > 1 && (rangeCount() > 1 || !Offers.isOwnList(list(0)));
    return mayRepeat ? Arrays.stream(packages.toArray()).distinct().toArray() : packages.toArray();
  }
}
