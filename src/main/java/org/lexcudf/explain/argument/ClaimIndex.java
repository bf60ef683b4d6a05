package org.lexcudf.explain.argument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;

/**
 * Finds the claims that are filed under any of some packages. It gives up after a fixed effort, so
 * that arranging a huge argument is not quadratic; that only makes the tree flatter.
 */
final class ClaimIndex {
  private static final int FEW = 16;
  private static final int EFFORT = 1_000_000;

  private record Entry(Claim claim, VersionSet under) {}

  private final Universe universe;
  private final NavigableMap<Integer, List<Entry>> narrowByPosition = new TreeMap<>();
  private final ListMultimap<Integer, Entry> wideByName = ArrayListMultimap.create();

  private int effortLeft = EFFORT;

  ClaimIndex(Universe universe) {
    this.universe = universe;
  }

  void add(Claim claim, VersionSet under) {
    Entry entry = new Entry(claim, under);
    if (under.size() <= FEW) {
      for (int pkg : under.packages()) {
        int position = universe.offers().positionOf(pkg);
        narrowByPosition.computeIfAbsent(position, unused -> new ArrayList<>()).add(entry);
      }
    } else {
      under.names().forEach(name -> wideByName.put(name, entry));
    }
  }

  /**
   * The claims filed under any of the packages: those on few packages first, by version, and then
   * the others.
   */
  List<Claim> under(VersionSet packages) {
    Map<Fact, Claim> found = new LinkedHashMap<>();
    if (effortLeft > 0) {
      for (Range<Integer> run : packages.runs()) {
        Iterables.concat(narrowByPosition.subMap(run.lowerEndpoint(), run.upperEndpoint()).values())
            .forEach(entry -> found.put(entry.claim().first(), entry.claim()));
      }
      effortLeft -= found.size();
      for (int name : packages.names()) {
        effortLeft -= wideByName.get(name).size();
        wideByName.get(name).stream()
            .filter(entry -> entry.under().intersects(packages))
            .forEach(entry -> found.put(entry.claim().first(), entry.claim()));
      }
    }
    return List.copyOf(found.values());
  }
}
