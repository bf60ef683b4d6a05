package org.lexcudf.benchmarks.results;

import java.util.ArrayList;
import java.util.List;

/**
 * How many voters prefer each solver to each other. Those who prefer neither are indifferent.
 *
 * @param counts by the index of the preferred solver, and then of the other
 */
public record Votes(List<String> solvers, int voters, List<List<Integer>> counts) {
  public int preferring(int better, int worse) {
    return counts.get(better).get(worse);
  }

  int indifferent(int first, int second) {
    return voters - preferring(first, second) - preferring(second, first);
  }

  /** Each problem is a voter, and has an outcome for every solver. */
  static Votes of(List<String> solvers, List<List<Outcome>> problems, Margin margin) {
    List<List<Integer>> counts = new ArrayList<>();
    for (int better = 0; better < solvers.size(); better++) {
      List<Integer> row = new ArrayList<>();
      for (int worse = 0; worse < solvers.size(); worse++) {
        int count = 0;
        for (List<Outcome> field : problems) {
          count += field.get(better).isPreferredTo(field.get(worse), margin) ? 1 : 0;
        }
        row.add(count);
      }
      counts.add(row);
    }
    return new Votes(solvers, problems.size(), counts);
  }
}
