package org.lexcudf.project;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.model.Matches;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Fact;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.slice.Slice;

/**
 * Literals for "some package in this range of offers is installed".
 *
 * <p>Nearly every range starts or ends with its list. Those share two chains of literals along the
 * list, with a link only where some range is cut, so a name costs space linear in its versions. A
 * range in the middle takes a logarithmic number of nodes from a tree over the list.
 *
 * <p>A <em>place</em> is a position among the offers of the slice's members alone.
 */
final class RangeLiterals {
  private final PbProblem pb;
  private final Gates gates;
  private final Offers offers;
  private final Slice slice;
  private final int[] places;
  private final IntRows positions;
  private final IntList literalAt = new IntList();

  /**
   * For each place, the literal for the rest of its list and the literal for what lies before it,
   * or 0 if there is none yet.
   */
  private final int[] suffixes;

  private final int[] prefixes;
  private final BitSet chainedLists = new BitSet();
  private final Map<Long, Integer> nodes = new HashMap<>();
  private final IntList options = new IntList();

  RangeLiterals(Slice slice, PbProblem pb, Gates gates) {
    this.pb = pb;
    this.gates = gates;
    this.slice = slice;
    positions = new IntRows(slice.size());
    offers = slice.problem().universe().offers();
    places = new int[offers.size() + 1];
    for (int position = 0; position < offers.size(); position++) {
      int index = slice.indexOf(offers.packageAt(position));
      if (index != Slice.OUTSIDE) {
        literalAt.add(Projection.literalAt(index));
        positions.add(index, position);
      }
      places[position + 1] = literalAt.size();
    }
    suffixes = new int[literalAt.size() + 1];
    prefixes = new int[literalAt.size() + 1];
  }

  /** The literals of a name's versions in the slice, lowest first. */
  int[] versionsOf(int name) {
    int list = Offers.ownList(name);
    return Arrays.copyOfRange(literalAt.array(), start(list), end(list));
  }

  /** The positions of a member's offers in ascending order, as a row of {@link IntRows}. */
  int[] positionsOf(int pkg) {
    return positions.row(slice.indexOf(pkg));
  }

  /** Some version of the name is installed. */
  int anyVersion(int name) {
    int list = Offers.ownList(name);
    return start(list) == end(list) ? Lit.FALSE : suffix(list, start(list));
  }

  /** How many of the slice's offers lie in a range of positions. */
  int count(int from, int to) {
    return places[to] - places[from];
  }

  /** Appends literals whose disjunction is the clause, the likeliest choice first. */
  void addClause(Matches matches, int clause, IntList target) {
    for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
      add(matches.list(range), matches.from(range), matches.to(range), target);
    }
  }

  /** Appends literals whose disjunction is a range of positions, the highest versions first. */
  void add(int list, int fromPosition, int toPosition, IntList target) {
    int from = places[fromPosition];
    int to = places[toPosition];
    if (from >= to) {
      return;
    } else if (to - from == 1) {
      target.add(literalAt.get(from));
    } else if (to == end(list)) {
      target.add(suffix(list, from));
    } else if (from == start(list)) {
      target.add(prefix(list, to));
    } else {
      cover(start(list), end(list), from, to, target);
    }
  }

  private int start(int list) {
    return places[offers.start(list)];
  }

  private int end(int list) {
    return places[offers.end(list)];
  }

  private int suffix(int list, int from) {
    return from == end(list) - 1 ? literalAt.get(from) : link(suffixes, list, from);
  }

  private int prefix(int list, int to) {
    return to == start(list) + 1 ? literalAt.get(to - 1) : link(prefixes, list, to);
  }

  private int link(int[] chain, int list, int place) {
    if (chain[place] == 0) {
      chain[place] = pb.newLiteral();
      chainedLists.set(list);
    }
    return chain[place];
  }

  private void cover(int nodeFrom, int nodeTo, int from, int to, IntList target) {
    if (from <= nodeFrom && nodeTo <= to) {
      target.add(node(nodeFrom, nodeTo));
    } else if (from < nodeTo && nodeFrom < to) {
      int middle = (nodeFrom + nodeTo) >>> 1;
      cover(middle, nodeTo, from, to, target);
      cover(nodeFrom, middle, from, to, target);
    }
  }

  private int node(int from, int to) {
    if (to - from == 1) {
      return literalAt.get(from);
    }
    long key = (long) from * places.length + to;
    Integer known = nodes.get(key);
    if (known == null) {
      int middle = (from + to) >>> 1;
      known = gates.or(IntList.of(node(middle, to), node(from, middle)));
      nodes.put(key, known);
    }
    return known;
  }

  /** Defines the chains, once every cut is known. */
  void finish(BitSet exclusiveNames) {
    for (int list = chainedLists.nextSetBit(0);
        list >= 0;
        list = chainedLists.nextSetBit(list + 1)) {
      if (Offers.isOwnList(list) && exclusiveNames.get(Offers.nameOfList(list))) {
        separateHalves(list);
      }
      pb.tag(PbProblem.UNTAGGED);
      defineSuffixes(list);
      definePrefixes(list);
    }
  }

  /** These redundant clauses let "at least version k" rule out the lower versions at once. */
  private void separateHalves(int list) {
    pb.tag(FactTags.of(Fact.Kind.EXCLUSIVE, Offers.nameOfList(list), 0));
    for (int cut = start(list) + 1; cut < end(list); cut++) {
      if (suffixes[cut] != 0 || prefixes[cut] != 0) {
        pb.addClause(Lit.not(suffix(list, cut)), Lit.not(prefix(list, cut)));
      }
    }
  }

  private void defineSuffixes(int list) {
    options.clear();
    for (int place = end(list) - 1; place >= start(list); place--) {
      options.add(literalAt.get(place));
      if (suffixes[place] != 0) {
        gates.define(suffixes[place], options);
        options.clear();
        options.add(suffixes[place]);
      }
    }
  }

  private void definePrefixes(int list) {
    int below = start(list);
    for (int cut = start(list) + 1; cut < end(list); cut++) {
      if (prefixes[cut] != 0) {
        options.clear();
        for (int place = cut - 1; place >= below; place--) {
          options.add(literalAt.get(place));
        }
        if (below > start(list)) {
          options.add(prefixes[below]);
        }
        gates.define(prefixes[cut], options);
        below = cut;
      }
    }
    if (below > start(list) && suffixes[start(list)] != 0) {
      pb.addClause(Lit.not(prefixes[below]), suffixes[start(list)]);
    }
  }
}
