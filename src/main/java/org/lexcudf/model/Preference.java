package org.lexcudf.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A formula that every solution meets, with the words that it was read from. */
public record Preference(Choice formula, String text) {
  /** The candidates of the {@linkplain Choice#items items} that it wants, or else shuns. */
  public Candidates candidates(Universe universe, boolean wanted) {
    return Candidates.union(
        universe.offers(), formula.items(wanted).stream().map(Requirement::candidates).toList());
  }

  /** The packages that it speaks of. */
  public int[] packages(Universe universe) {
    return Candidates.union(
            universe.offers(), List.of(candidates(universe, true), candidates(universe, false)))
        .packages();
  }

  public int degree(IntPredicate isInstalled) {
    return formula.degree(
        item -> Arrays.stream(item.candidates().packages()).anyMatch(isInstalled));
  }

  /** Whether adding the package to the solution, or taking it out, would meet it less well. */
  public boolean hangsOn(int pkg, Installation solution) {
    IntPredicate flipped =
        other -> other == pkg ? !solution.contains(other) : solution.contains(other);
    return degree(flipped) > degree(solution::contains);
  }
}
