package org.lexcudf.benchmarks.shapes;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A problem that is large in one dimension. Each has a package "goal" to install, and a package
 * "spare" that nothing needs.
 */
public enum Shape {
  /** One name has all the versions, and the lowest is installed. */
  VERSIONS,
  /** Each version of one name needs its own version of another. */
  LOCKSTEP,
  /** All versions of a name are installed together, each for a user of its own. */
  COINSTALLED,
  /** One name has all the providers. */
  PROVIDERS,
  /** The providers of a name conflict with it, so only one can be installed. */
  RIVALS,
  /** Many installed packages need a name that many installed packages provide. */
  FAN,
  /** Each package needs a name of its own that does not exist, and the goal needs any of them. */
  MISSING,
  /** The goal needs any one of all packages. */
  ALTERNATIVES,
  /** The goal needs all packages, on one line. */
  LINE,
  /** Each package needs the next. */
  CHAIN,
  /** All packages are installed, and the goal needs the upgrade of each. */
  UPGRADES,
  /** A name is ten characters long for each step of size, and the goal misspells it. */
  NAME;

  /** A name, with the least and the greatest version that will do, or 0 where there is no bound. */
  record Need(String name, int least, int most) {
    Need(String name) {
      this(name, 0, 0);
    }
  }

  /** One package. It excludes the other versions of its name unless it coexists. */
  public static final class Pkg {
    public final String name;
    public final int version;
    final List<List<Need>> depends = new ArrayList<>();
    String provides = "";
    boolean excludesProviders;
    boolean coexists;
    boolean installed;

    Pkg(String name, int version) {
      this.name = name;
      this.version = version;
    }

    Pkg needing(Need need) {
      return needingAny(List.of(need));
    }

    Pkg needingAny(List<Need> alternatives) {
      depends.add(alternatives);
      return this;
    }

    Pkg providing(String feature, boolean exclusively) {
      provides = feature;
      excludesProviders = exclusively;
      return this;
    }

    Pkg coexisting() {
      coexists = true;
      return this;
    }

    Pkg installedIf(boolean condition) {
      installed = condition;
      return this;
    }
  }

  /** The packages for a size. Every shape has one that is named "p1". */
  public List<Pkg> packages(int size) {
    Pkg goal = new Pkg("goal", 1);
    List<Pkg> packages = new ArrayList<>(List.of(goal, new Pkg("spare", 1)));
    for (int i = 1; i <= (this == NAME ? 1 : size); i++) {
      packages.addAll(step(i, size));
    }
    IntFunction<List<Need>> all =
        least -> IntStream.rangeClosed(1, size).mapToObj(i -> new Need("p" + i, least, 0)).toList();
    switch (this) {
      case VERSIONS, LOCKSTEP -> goal.needing(new Need("p1", 2, 0));
      case COINSTALLED, CHAIN -> goal.needing(new Need("p1"));
      case PROVIDERS, RIVALS, FAN -> goal.needing(new Need("feature"));
      case MISSING, ALTERNATIVES -> goal.needingAny(all.apply(0));
      case LINE -> all.apply(0).forEach(goal::needing);
      case UPGRADES -> all.apply(2).forEach(goal::needing);
      case NAME -> goal.needing(new Need("n".repeat(10 * size) + "b"));
    }
    return packages;
  }

  private List<Pkg> step(int i, int size) {
    Pkg plain = new Pkg("p" + i, 1);
    Pkg version = new Pkg("p1", i);
    return switch (this) {
      case VERSIONS -> List.of(version.installedIf(i == 1));
      case LOCKSTEP -> List.of(version.needing(new Need("lib", i, i)), new Pkg("lib", i));
      case COINSTALLED ->
          List.of(
              version.coexisting().installedIf(true),
              new Pkg("user" + i, 1).needing(new Need("p1", i, i)).installedIf(true));
      case PROVIDERS, RIVALS -> List.of(plain.providing("feature", this == RIVALS));
      case FAN ->
          List.of(
              plain.providing("feature", false).installedIf(true),
              new Pkg("user" + i, 1).needing(new Need("feature")).installedIf(true));
      case MISSING -> List.of(plain.needing(new Need("gone" + i)));
      case ALTERNATIVES, LINE -> List.of(plain);
      case CHAIN -> List.of(i < size ? plain.needing(new Need("p" + (i + 1))) : plain);
      case UPGRADES -> List.of(plain.installedIf(true), new Pkg("p" + i, 2));
      case NAME -> List.of(plain, new Pkg("n".repeat(10 * size) + "a", 1));
    };
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name());
  }
}
