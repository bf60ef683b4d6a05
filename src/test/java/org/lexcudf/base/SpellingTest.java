package org.lexcudf.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lexcudf.testing.Scenarios;

class SpellingTest {
  /** The definition of the distance, with no table and no band. */
  private static int edits(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.length() + b.length();
    }
    int least = edits(a.substring(1), b.substring(1)) + (a.charAt(0) == b.charAt(0) ? 0 : 1);
    least = Math.min(least, 1 + Math.min(edits(a.substring(1), b), edits(a, b.substring(1))));
    boolean swapped =
        a.length() > 1
            && b.length() > 1
            && a.charAt(0) == b.charAt(1)
            && a.charAt(1) == b.charAt(0);
    return swapped ? Math.min(least, 1 + edits(a.substring(2), b.substring(2))) : least;
  }

  private static String word(Random random) {
    return random
        .ints(random.nextInt(7), 'a', 'd')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Test
  void aWordIsNearIfItIsWithinTheEdits() {
    for (int seed = 0; seed < 3000; seed++) {
      Random random = Scenarios.seeded(seed);
      String a = word(random);
      String b = word(random);
      int limit = random.nextInt(4);
      assertEquals(
          edits(a, b) <= limit,
          Spelling.nearest(a, List.of(b), limit).isPresent(),
          a + " " + b + " " + limit);
    }
  }
}
