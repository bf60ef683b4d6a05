package org.lexcudf.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.lexcudf.testing.Scenario.Need;
import org.lexcudf.testing.Scenario.Pkg;

/** Seeded random scenarios, dense in the features that solvers get wrong. */
public final class Scenarios {
  private static final List<String> OPERATORS =
      List.of("", "", "", "=", "!=", ">=", ">=", ">", "<=", "<");

  private final Random random;
  private final int nameCount;
  private final int maxVersion;

  private Scenarios(Random random, int size) {
    this.random = random;
    this.nameCount = Math.max(2, size / (1 + random.nextInt(4)));
    this.maxVersion = size / nameCount + 2;
  }

  /** A generator whose first numbers differ well between neighbouring seeds. */
  public static Random seeded(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  public static Scenario random(Random random, int size) {
    return new Scenarios(random, size).make(size);
  }

  private Scenario make(int size) {
    Map<String, Pkg> packages = new LinkedHashMap<>();
    int exclusiveNames = random.nextInt(nameCount + 2);
    while (packages.size() < size) {
      int name = random.nextInt(nameCount);
      Pkg pkg = pkg("p" + name, name < exclusiveNames);
      packages.putIfAbsent(pkg.toString(), pkg);
    }
    return new Scenario(
        List.copyOf(packages.values()),
        some(0.5, this::need),
        some(0.15, this::need),
        some(0.15, this::need));
  }

  private Pkg pkg(String name, boolean exclusive) {
    long version = version();
    List<Need> conflicts = some(0.2, this::need);
    if (exclusive) {
      conflicts.add(random.nextInt(4) == 0 ? new Need(name, "!=", version) : new Need(name, "", 0));
    }
    return new Pkg(
        name,
        version,
        random.nextInt(4) == 0,
        random.nextInt(8) == 0 ? pick(List.of("version", "package", "feature", "none")) : "",
        some(0.45, this::clause),
        conflicts,
        some(
            0.25,
            () ->
                random.nextInt(3) == 0
                    ? new Need(name(), "", 0)
                    : new Need(name(), "=", version())),
        some(0.3, this::clause),
        random.nextInt(12) - 3,
        pick(List.of("", "g", "h")));
  }

  private List<Need> clause() {
    List<Need> clause = some(0.45, this::need);
    clause.add(need());
    return clause;
  }

  private Need need() {
    String operator = pick(OPERATORS);
    return new Need(name(), operator, operator.isEmpty() ? 0 : version());
  }

  private String name() {
    return random.nextInt(6) == 0 ? "virtual" : "p" + random.nextInt(nameCount);
  }

  private long version() {
    return 1L + random.nextInt(maxVersion);
  }

  private <T> List<T> some(double chanceOfAnother, Supplier<T> maker) {
    List<T> made = new ArrayList<>();
    while (random.nextDouble() < chanceOfAnother) {
      made.add(maker.get());
    }
    return made;
  }

  private String pick(List<String> choices) {
    return pick(random, choices);
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
