package org.lexcudf.optimize.local;

import java.util.Comparator;
import java.util.List;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** Orders models by the first level on which they differ, the better one first. */
record Lexicographic(List<WeightedSum> levels) implements Comparator<Model> {
  @Override
  public int compare(Model a, Model b) {
    int order = 0;
    for (int i = 0; order == 0 && a != b && i < levels.size(); i++) {
      order = levels.get(i).valueIn(a).compareTo(levels.get(i).valueIn(b));
    }
    return order;
  }
}
