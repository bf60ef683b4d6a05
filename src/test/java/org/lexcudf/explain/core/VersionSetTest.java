package org.lexcudf.explain.core;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import com.google.common.testing.EqualsTester;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lexcudf.model.Universe;
import org.lexcudf.testing.Scenarios;

class VersionSetTest {
  @Test
  void agreesWithPlainSets() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = Scenarios.seeded(seed);
      Universe universe = Scenarios.random(random, 12).problem().universe();
      Set<Integer> a = random.ints(random.nextInt(12), 0, 12).boxed().collect(toImmutableSet());
      Set<Integer> b = random.ints(random.nextInt(6), 0, 12).boxed().collect(toImmutableSet());
      VersionSet first = VersionSet.of(universe, a);
      VersionSet second = VersionSet.of(universe, b);
      assertEquals(Sets.intersection(a, b), Set.copyOf(first.intersection(second).packages()));
      assertEquals(Sets.difference(a, b), Set.copyOf(first.without(second).packages()));
      assertEquals(a.containsAll(b), first.containsAll(second));
      assertEquals(!Collections.disjoint(a, b), first.intersects(second));
      assertEquals(a.stream().map(universe::nameOf).collect(toImmutableSet()), first.names());
      new EqualsTester()
          .addEqualityGroup(
              VersionSet.union(universe, List.of(first, second)),
              VersionSet.of(universe, Sets.union(b, a)))
          .testEquals();
    }
  }
}
