package org.lexcudf.ecosystem.debian.edsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.NameTable;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;

/**
 * The stanzas that apt's usual policy can have a use for: all versions and providers of the names
 * that are installed, Essential or requested, and of those that they need or recommend. Most of a
 * scenario is none of these, and is never decoded.
 *
 * <p>Names are known by their hashes alone, since a collision only adds a stanza.
 */
final class ReachableStanzas {
  private final List<Stanza> stanzas;
  private final boolean withSuggests;
  private final BitSet taken = new BitSet();
  private final IntList wanted = new IntList();

  /** A hash table of chains: each cell says where its chain starts in {@link #offers}, or is 0. */
  private final int[] buckets;

  /** Each offer of a name has three cells: its hash, its stanza, and where the chain goes on. */
  private final IntList offers = IntList.of(0);

  private ReachableStanzas(List<Stanza> stanzas, boolean withSuggests) {
    this.withSuggests = withSuggests;
    this.stanzas = stanzas;
    this.buckets = new int[4 * Integer.highestOneBit(stanzas.size() + 1)];
  }

  static List<Stanza> of(List<Stanza> stanzas, ScenarioHeader header, boolean withSuggests) {
    ReachableStanzas search = new ReachableStanzas(stanzas, withSuggests);
    search.offers.reserve(6 * stanzas.size());
    for (int index = 0; index < stanzas.size(); index++) {
      search.note(index);
    }
    for (String qualified : Iterables.concat(header.install(), header.remove())) {
      search.wanted.add(NameTable.hash(qualified.getBytes(ISO_8859_1), 0, qualified.indexOf(':')));
    }
    return search.close();
  }

  private void note(int index) {
    Stanza stanza = stanzas.get(index);
    if (stanza.flag(Key.INSTALLED) || stanza.flag(Key.ESSENTIAL)) {
      wanted.add(stanza.offeredNameHash(0));
    }
    for (int i = 0; i < stanza.offeredNameCount(); i++) {
      int name = stanza.offeredNameHash(i);
      int bucket = name & (buckets.length - 1);
      offers.add(name);
      offers.add(index);
      offers.add(buckets[bucket]);
      buckets[bucket] = offers.size() - 3;
    }
  }

  private List<Stanza> close() {
    while (!wanted.isEmpty()) {
      takeOffersOf(wanted.removeLast());
    }
    List<Stanza> reached = new ArrayList<>(taken.cardinality());
    for (int index = taken.nextSetBit(0); index >= 0; index = taken.nextSetBit(index + 1)) {
      reached.add(stanzas.get(index));
    }
    return reached;
  }

  /** The offers leave their chain, so that a name that is wanted again costs nothing. */
  private void takeOffersOf(int name) {
    int bucket = name & (buckets.length - 1);
    int others = 0;
    for (int at = buckets[bucket]; at != 0; ) {
      int next = offers.get(at + 2);
      if (offers.get(at) != name) {
        offers.set(at + 2, others);
        others = at;
      } else if (!taken.get(offers.get(at + 1))) {
        take(offers.get(at + 1));
      }
      at = next;
    }
    buckets[bucket] = others;
  }

  private void take(int index) {
    taken.set(index);
    Stanza stanza = stanzas.get(index);
    wanted.add(stanza.offeredNameHash(0));
    stanza.addNameHashes(Key.PRE_DEPENDS, wanted);
    stanza.addNameHashes(Key.DEPENDS, wanted);
    if (!stanza.flag(Key.INSTALLED)) {
      stanza.addNameHashes(Key.RECOMMENDS, wanted);
      if (withSuggests) {
        stanza.addNameHashes(Key.SUGGESTS, wanted);
      }
    }
  }
}
