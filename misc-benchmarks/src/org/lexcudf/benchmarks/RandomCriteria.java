package org.lexcudf.benchmarks;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lexcudf.model.schema.Schema;

/** Draws lists of three criteria, of which at least one maximises. */
final class RandomCriteria {
  private static final int LEVELS = 3;
  private static final List<String> SETS =
      List.of("solution", "changed", "new", "removed", "up", "down");

  /** Each measure, with the property that a universe must declare for it to be drawn. */
  private static final ImmutableMap<String, String> MEASURES =
      ImmutableMap.of(
          "count(SET)", "package",
          "notuptodate(SET)", "package",
          "unsat_recommends(SET)", "recommends",
          "sum(SET,installedsize)", "installedsize",
          "sum(SET,version-lag)", "version-lag",
          "aligned(SET,source,sourceversion)", "sourceversion");

  private RandomCriteria() {}

  static String draw(Schema schema, Random random) {
    List<String> measures =
        MEASURES.keySet().stream()
            .filter(measure -> schema.find(MEASURES.get(measure)).isPresent())
            .toList();
    int maximised = random.nextInt(LEVELS);
    List<String> criteria = new ArrayList<>();
    for (int level = 0; level < LEVELS; level++) {
      String sign = level == maximised || random.nextInt(3) == 0 ? "+" : "-";
      criteria.add(sign + pick(measures, random).replace("SET", pick(SETS, random)));
    }
    return String.join(",", criteria);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
