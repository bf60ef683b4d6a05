package org.lexcudf.testing;

import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Problems that no resolution-based solver finishes, for tests of interruption. */
public final class HardProblems {
  private static final int HOLES = 40;

  private HardProblems() {}

  /** One pigeon more than there are holes, so there is no solution, and no short proof of that. */
  public static String unprovable() {
    StringBuilder text = new StringBuilder();
    StringJoiner pigeons = new StringJoiner(", ");
    for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
      for (int hole = 1; hole <= HOLES; hole++) {
        text.append(
            Documents.text(
                "p" + pigeon + " " + hole + "; provides: h" + hole + "; conflicts: h" + hole));
      }
      pigeons.add("p" + pigeon);
    }
    return text + "request: \ninstall: " + pigeons + "\n";
  }

  /** Under {@code +count(solution)}, the largest independent set of a random graph. */
  public static String endless() {
    Random random = new Random(1);
    int size = 1500;
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < size; node++) {
      String rivals =
          random.ints(8, 0, size).mapToObj(rival -> "n" + rival).collect(Collectors.joining(", "));
      text.append(Documents.text("n" + node + " 1; conflicts: " + rivals));
    }
    return text + "request: \n";
  }
}
