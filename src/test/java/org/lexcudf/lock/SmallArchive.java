package org.lexcudf.lock;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.testing.Scenarios;

/**
 * A few packages that can be written in each ecosystem's format, with their rules stated once more.
 */
record SmallArchive(List<Pkg> packages) {
  static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");
  private static final int VERSIONS = 3;

  enum Format {
    DEBIAN,
    CUDF,
    P2;

    String version(int number) {
      return number + (this == P2 ? ".0.0" : "");
    }
  }

  /** A name, with the versions from low to high. */
  record Range(String name, int low, int high) {
    boolean has(Pkg pkg) {
      return pkg.name.equals(name) && pkg.version >= low && pkg.version <= high;
    }

    private String text(Format format) {
      if (low == 1 && high == VERSIONS) {
        return name;
      }
      return (format == Format.DEBIAN ? "%s (%s %d)" : "%s %s %d")
          .formatted(name, low == high ? "=" : ">=", low);
    }
  }

  record Pkg(
      String name,
      int version,
      List<List<Range>> depends,
      List<List<Range>> recommends,
      List<String> conflicts) {
    @Override
    public String toString() {
      return name + version;
    }
  }

  static SmallArchive random(Random random) {
    List<Pkg> packages = new ArrayList<>();
    for (String name : NAMES) {
      for (int version = 1; version <= VERSIONS; version++) {
        List<String> others = NAMES.stream().filter(other -> !other.equals(name)).toList();
        packages.add(
            new Pkg(
                name,
                version,
                clauses(random, others, random.nextInt(5) / 2),
                clauses(random, others, random.nextInt(2)),
                random.nextInt(6) == 0 ? List.of(Scenarios.pick(random, others)) : List.of()));
      }
    }
    return new SmallArchive(packages);
  }

  private static List<List<Range>> clauses(Random random, List<String> names, int count) {
    Supplier<Range> range =
        () -> {
          int low = random.nextInt(3) == 0 ? 1 + random.nextInt(VERSIONS) : 1;
          return new Range(
              Scenarios.pick(random, names), low, random.nextInt(8) == 0 ? low : VERSIONS);
        };
    return Stream.generate(() -> Stream.generate(range).limit(1 + random.nextInt(2)).toList())
        .limit(count)
        .toList();
  }

  static boolean isMet(List<Range> clause, Collection<Pkg> members) {
    return members.stream().anyMatch(pkg -> clause.stream().anyMatch(range -> range.has(pkg)));
  }

  static Set<String> names(Collection<Pkg> members) {
    return members.stream().map(Pkg::name).collect(toImmutableSet());
  }

  static boolean isConsistent(Set<Pkg> members) {
    Set<String> names = names(members);
    return names.size() == members.size()
        && members.stream()
            .allMatch(
                pkg ->
                    Collections.disjoint(pkg.conflicts, names)
                        && pkg.depends.stream().allMatch(clause -> isMet(clause, members)));
  }

  /** Every consistent set of the packages. */
  static List<Set<Pkg>> installations(Collection<Pkg> packages) {
    List<Set<Pkg>> sets = List.of(Set.of());
    for (String name : NAMES) {
      List<Set<Pkg>> larger = new ArrayList<>(sets);
      for (Pkg pkg : packages.stream().filter(each -> each.name.equals(name)).toList()) {
        sets.forEach(set -> larger.add(Sets.union(set, Set.of(pkg)).immutableCopy()));
      }
      sets = larger;
    }
    return sets.stream().filter(SmallArchive::isConsistent).toList();
  }

  /** The list of some of the packages. The function tells which build of each it has. */
  String text(Format format, List<Pkg> listed, Function<Pkg, Integer> build) {
    String all =
        listed.stream()
            .map(
                pkg ->
                    switch (format) {
                      case DEBIAN -> debian(pkg, build.apply(pkg));
                      case CUDF -> cudf(pkg);
                      case P2 -> unit(pkg);
                    })
            .collect(Collectors.joining());
    return switch (format) {
      case DEBIAN -> all;
      case CUDF ->
          "preamble: \nproperty: recommends: vpkgformula = [true!]\n\n" + all + "request: none\n";
      case P2 -> "<repository><units>" + all + "</units></repository>";
    };
  }

  private static String field(String name, List<List<Range>> clauses, Format format) {
    List<String> texts =
        Lists.transform(
            clauses,
            clause -> String.join(" | ", Lists.transform(clause, range -> range.text(format))));
    return clauses.isEmpty() ? "" : name + ": " + String.join(", ", texts) + "\n";
  }

  private static String debian(Pkg pkg, int build) {
    return "Package: %s\nVersion: %d\nArchitecture: amd64\nFilename: %s.deb\nSHA256: %s%d\n%s%s%s\n"
        .formatted(
            pkg.name,
            pkg.version,
            pkg,
            pkg,
            build,
            field("Depends", pkg.depends, Format.DEBIAN),
            field("Recommends", pkg.recommends, Format.DEBIAN),
            pkg.conflicts.isEmpty() ? "" : "Conflicts: " + pkg.conflicts.get(0) + "\n");
  }

  private static String cudf(Pkg pkg) {
    return "package: %s\nversion: %d\nconflicts: %s\n%s%s\n"
        .formatted(
            pkg.name,
            pkg.version,
            String.join(", ", Lists.asList(pkg.name, pkg.conflicts.toArray(String[]::new))),
            field("depends", pkg.depends, Format.CUDF),
            field("recommends", pkg.recommends, Format.CUDF));
  }

  /** p2 has no alternatives, so each clause is a capability that its matches provide. */
  private String unit(Pkg pkg) {
    StringBuilder provides =
        new StringBuilder(
            "<provided namespace='org.eclipse.equinox.p2.iu' name='%s' version='%d'/>"
                .formatted(pkg.name, pkg.version));
    packages.stream()
        .flatMap(owner -> Stream.concat(owner.depends.stream(), owner.recommends.stream()))
        .filter(clause -> isMet(clause, List.of(pkg)))
        .distinct()
        .forEach(
            clause ->
                provides.append(
                    "<provided namespace='c' name='%s' version='1'/>".formatted(clause)));
    StringBuilder requires = new StringBuilder();
    pkg.depends.forEach(
        clause -> requires.append("<required namespace='c' name='%s'/>".formatted(clause)));
    pkg.recommends.forEach(
        clause ->
            requires.append(
                "<required namespace='c' name='%s' optional='true'/>".formatted(clause)));
    for (String rival : pkg.conflicts) {
      requires.append(
          ("<required match='providedCapabilities.exists(x | x.name == $0 &amp;&amp; x.namespace == $1)'"
                  + " matchParameters=\"['%s', 'org.eclipse.equinox.p2.iu']\" min='0' max='0'/>")
              .formatted(rival));
    }
    return "<unit id='%s' version='%d'><provides>%s</provides><requires>%s</requires></unit>"
        .formatted(pkg.name, pkg.version, provides, requires);
  }
}
