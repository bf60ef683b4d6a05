package org.lexcudf.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A formula that every solution meets, with the words that it was read from. */
public record Preference(Choice formula, String text) {
  /** The alternatives of the formula's {@linkplain Choice#items items} of one sign. */
  public List<Item> items(boolean wanted) {
    return formula.items(wanted).stream().flatMap(item -> item.alternatives().stream()).toList();
  }

  /** The packages that it speaks of. */
  public int[] packages(Universe universe) {
    List<Item> all = new ArrayList<>(items(true));
    all.addAll(items(false));
    return Matches.packages(universe, all);
  }

  public int degree(Universe universe, IntPredicate isInstalled) {
    return formula.degree(
        item ->
            Arrays.stream(Matches.packages(universe, item.alternatives())).anyMatch(isInstalled));
  }

  /** Whether it would be met less well if just this package were the other way round. */
  public boolean hangsOn(int pkg, Universe universe, Installation solution) {
    return degree(universe, other -> solution.contains(other) != (other == pkg))
        > degree(universe, solution::contains);
  }
}
