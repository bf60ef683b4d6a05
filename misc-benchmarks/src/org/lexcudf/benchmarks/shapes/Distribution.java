package org.lexcudf.benchmarks.shapes;

import java.io.PrintWriter;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/**
 * A seeded universe shaped like a distribution. A name depends on earlier ones, mostly the very
 * first, as on a C library. The oldest versions fit together, and so do the newest.
 */
public final class Distribution {
  /** One name in so many is one of four rival providers of a feature. */
  private static final int PROVIDER_EVERY = 100;

  private static final int RIVALS = 4;

  private final int names;
  private final int versions;
  private final long seed;
  private final BitSet installed = new BitSet();

  public Distribution(int names, int versions, long seed) {
    this.names = names;
    this.versions = versions;
    this.seed = seed;
  }

  /** Installs the oldest version of random names, with what they need, until there are so many. */
  public void install(int count, SplittableRandom random) {
    for (int tries = 0, size = installed.cardinality(); size < count; tries++) {
      // The last names are taken in order, since each then brings few others with it.
      int name = tries < 2 * count ? random.nextInt(names) : installed.nextClearBit(0);
      while (name < names && isProvider(name)) {
        name = installed.nextClearBit(name + 1);
      }
      if (name >= names && tries >= 2 * count) {
        return;
      }
      BitSet missing = new BitSet();
      if (name < names) {
        collectMissing(name, missing);
      }
      if (size + missing.cardinality() <= count) {
        size += missing.cardinality();
        installed.or(missing);
      } else if (tries >= 2 * count) {
        return;
      }
    }
  }

  private void collectMissing(int name, BitSet missing) {
    if (!installed.get(name) && !missing.get(name)) {
      missing.set(name);
      for (int needed : dependencies(name)) {
        collectMissing(isProvider(needed) ? firstRival(needed) : needed, missing);
      }
    }
  }

  public BitSet installed() {
    return installed;
  }

  /** So many distinct names that pass the test and are no providers, as a CUDF list. */
  public String pick(int count, IntPredicate test, String suffix, SplittableRandom random) {
    StringJoiner list = new StringJoiner(", ");
    random
        .ints(20L * names, 0, names)
        .filter(name -> test.test(name) && !isProvider(name))
        .distinct()
        .limit(count)
        .forEach(name -> list.add("p" + name + suffix));
    return list.toString();
  }

  public void write(PrintWriter out) {
    out.print(
        "preamble: \nproperty: recommends: vpkgformula = [true!], installedsize: nat = [0], ");
    out.print("source: string = [\"\"], sourceversion: posint = [1]\n\n");
    for (int name = 0; name < names; name++) {
      int[] needs = dependencies(name);
      for (int version = 1; version <= versions; version++) {
        out.print(stanza(name, version, needs));
      }
    }
  }

  private String stanza(int name, int version, int[] needs) {
    SplittableRandom random = random(name, version);
    StringJoiner depends = new StringJoiner(", ", "depends: ", "\n").setEmptyValue("");
    for (int needed : needs) {
      depends.add(clause(name, needed, version, random));
    }
    if (name > 0 && version > 1 && random.nextInt(10) == 0) {
      depends.add(clause(name, earlier(name, random), version, random));
    }
    String feature = "feature" + firstRival(name);
    boolean breaks = name > 0 && version > 1 && random.nextInt(12) == 0;
    return ("package: p" + name + "\nversion: " + version + "\n" + depends)
        + ("conflicts: p" + name + (isProvider(name) ? ", " + feature : ""))
        + (breaks ? ", p" + random.nextInt(name) + " < " + version : "")
        + (isProvider(name) ? "\nprovides: " + feature : "")
        + (version == 1 && installed.get(name) ? "\ninstalled: true" : "")
        + (random.nextInt(6) == 0 ? "\nrecommends: p" + random.nextInt(names) : "")
        + ("\ninstalledsize: " + (1 + random.nextInt(1 << (4 + random.nextInt(12)))))
        + ("\nsource: s" + name / 3 + "\nsourceversion: " + version + "\n\n");
  }

  private String clause(int name, int needed, int version, SplittableRandom random) {
    if (isProvider(needed)) {
      return "p" + firstRival(needed) + " | feature" + firstRival(needed);
    } else if (needed / 3 == name / 3) {
      return "p" + needed + " = " + version; // built from one source
    }
    String item =
        "p" + needed + (random.nextInt(3) == 0 ? "" : " >= " + (1 + random.nextInt(version)));
    return random.nextInt(12) == 0 ? item + " | p" + random.nextInt(names) : item;
  }

  private int[] dependencies(int name) {
    SplittableRandom random = random(name, 0);
    int[] needs = new int[name == 0 ? 0 : random.nextInt(7)];
    for (int i = 0; i < needs.length; i++) {
      needs[i] = i == 0 && name % 3 != 0 && random.nextBoolean() ? name - 1 : earlier(name, random);
    }
    return needs;
  }

  private static int earlier(int name, SplittableRandom random) {
    return (int) (name * Math.pow(random.nextDouble(), 5));
  }

  private static boolean isProvider(int name) {
    return name % PROVIDER_EVERY == PROVIDER_EVERY - 1;
  }

  private static int firstRival(int provider) {
    return provider / (RIVALS * PROVIDER_EVERY) * RIVALS * PROVIDER_EVERY + PROVIDER_EVERY - 1;
  }

  private SplittableRandom random(int name, int version) {
    return new SplittableRandom((seed * 1_000_003 + name) * 1_000_003 + version);
  }
}
