package org.lexcudf.testing.debian;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.testing.Scenarios;

/** Seeded small Debian repositories for two architectures, in the notation of {@link AptRoot}. */
public final class AptSystems {
  private static final int NAMES = 16;

  private final Random random;
  private final List<String> old = new ArrayList<>();
  private final List<String> newer = new ArrayList<>();

  public AptSystems(Random random) {
    this.random = random;
    for (int index = 0; index < NAMES; index++) {
      addName(index);
    }
  }

  private void addName(int index) {
    String multiArch =
        Scenarios.pick(
            random,
            List.of("", "", "; Multi-Arch: same", "; Multi-Arch: same", "; Multi-Arch: foreign"));
    String constant =
        multiArch
            + "; Priority: "
            + Scenarios.pick(
                random,
                List.of("optional", "optional", "optional", "optional", "standard", "required"))
            + (index < 3 && chance(4)
                ? Scenarios.pick(random, List.of("; Essential: yes", "; Protected: yes"))
                : "")
            + (index > 8 && chance(5) ? "; Section: metapackages" : "")
            + (chance(4) ? "; Provides: v" + random.nextInt(2) : "");
    String first = relations(index, 1);
    String second = chance(2) ? relations(index, 2) : first;
    boolean upgraded = chance(2);
    for (String architecture :
        multiArch.isEmpty() && chance(2) ? List.of("all") : List.of("amd64", "i386")) {
      if (upgraded && chance(8)) { // it has no first version, or none for this architecture
        newer.add("p" + index + " 2; Architecture: " + architecture + constant + second);
        continue;
      }
      old.add("p" + index + " 1; Architecture: " + architecture + constant + first);
      if (upgraded && !(architecture.equals("i386") && chance(4))) {
        newer.add("p" + index + " 2; Architecture: " + architecture + constant + second);
      }
    }
  }

  private String relations(int index, int version) {
    if (index == 0) {
      return "";
    }
    Supplier<String> atom =
        () ->
            chance(7)
                ? "v" + random.nextInt(2)
                : "p"
                    + random.nextInt(index)
                    + (chance(3) ? " (" + (chance(2) ? ">= " : "= ") + version + ")" : "");
    Supplier<String> clause = () -> atom.get() + (chance(4) ? " | " + atom.get() : "");
    String rival = "p" + (index + 1 + random.nextInt(NAMES - 1)) % NAMES;
    return (chance(4) ? "" : "; Depends: " + clause.get() + (chance(2) ? ", " + clause.get() : ""))
        + (chance(3) ? "; Recommends: " + clause.get() : "")
        + (!chance(5)
            ? ""
            : Scenarios.pick(
                random, List.of("; Conflicts: " + rival, "; Breaks: " + rival + " (<< 2)")));
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  /** The packages of the first release. */
  public List<String> oldRelease() {
    return old;
  }

  /**
   * Both releases, with the given packages of the first installed, some automatic and some held.
   */
  public List<String> system(Set<String> installed) {
    List<String> packages = new ArrayList<>(newer);
    for (String pkg : old) {
      packages.add(
          installed.contains(AptRoot.name(pkg))
              ? "*" + pkg + (chance(2) ? "; Auto" : "") + (chance(12) ? "; Held" : "")
              : pkg);
    }
    return packages;
  }

  public String anyName() {
    return "p" + random.nextInt(NAMES) + (chance(6) ? ":i386" : "");
  }
}
