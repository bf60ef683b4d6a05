package org.lexcudf.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lexcudf.testing.Scenario.Need;
import org.lexcudf.testing.Scenario.Pkg;

/**
 * Seeded random scenarios that look like a language's registry: most names have one version at a
 * time, and newer versions need newer ranges of the names below them. Their arguments are deep.
 */
public final class LayeredScenarios {
  private final Random random;
  private final int names;
  private final int versions;

  private LayeredScenarios(Random random, int names, int versions) {
    this.random = random;
    this.names = names;
    this.versions = versions;
  }

  /** Versions are even numbers, so that a bound can lie between two. */
  public static Scenario random(Random random, int names, int versions) {
    return new LayeredScenarios(random, names, versions).make();
  }

  private Scenario make() {
    List<Pkg> packages = new ArrayList<>();
    for (int name = 0; name < names; name++) {
      boolean single = random.nextInt(10) > 0;
      int installed = random.nextInt(4) == 0 ? 1 + random.nextInt(versions) : 0;
      List<Integer> needed = List.of(below(name), below(name));
      for (int rank = 1; rank <= versions; rank++) {
        packages.add(pkg(name, rank, single, rank == installed, needed));
      }
    }
    List<Need> install = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      install.addAll(
          bounds(random.nextInt(1 + random.nextInt(names)), 1 + random.nextInt(versions)));
    }
    List<Need> remove =
        random.nextInt(6) == 0 ? List.of(new Need("p" + below(0), "", 0)) : List.of();
    return new Scenario(packages, install, remove, List.of());
  }

  private Pkg pkg(int name, int rank, boolean single, boolean installed, List<Integer> needed) {
    List<List<Need>> depends = new ArrayList<>();
    for (int usual : name == names - 1 ? List.<Integer>of() : needed.stream().distinct().toList()) {
      int other = random.nextInt(5) == 0 ? below(name) : usual;
      List<Need> bounds =
          bounds(other, random.nextInt(3) == 0 ? 1 + random.nextInt(versions) : rank);
      if (random.nextInt(10) == 0) {
        depends.add(List.of(bounds.get(0), bounds(below(name), rank).get(0)));
      } else {
        bounds.forEach(bound -> depends.add(List.of(bound)));
      }
    }
    if (random.nextInt(25) == 0) {
      depends.add(List.of(new Need("gone" + random.nextInt(2), "", 0)));
    }
    List<Need> conflicts =
        new ArrayList<>(single ? List.of(new Need("p" + name, "", 0)) : List.of());
    if (random.nextInt(15) == 0) {
      conflicts.add(bounds(random.nextInt(names), rank).get(0));
    }
    String keep = installed ? Scenarios.pick(random, List.of("", "version", "package")) : "";
    return new Pkg(
        "p" + name, 2L * rank, installed, keep, depends, conflicts, List.of(), List.of(), 0, "");
  }

  private int below(int name) {
    return Math.min(names - 1, name + 1 + random.nextInt(3));
  }

  private List<Need> bounds(int name, int rank) {
    String text = "p" + name;
    Need lower = new Need(text, ">=", 2L * rank - random.nextInt(2));
    Need upper = new Need(text, "<", 2L * rank + 1 + random.nextInt(3));
    return switch (random.nextInt(7)) {
      case 0 -> List.of(new Need(text, "", 0));
      case 1 -> List.of(new Need(text, "=", 2L * rank + (random.nextInt(8) == 0 ? 1 : 0)));
      case 2 -> List.of(lower);
      case 3 -> List.of(upper);
      default -> List.of(lower, upper);
    };
  }
}
