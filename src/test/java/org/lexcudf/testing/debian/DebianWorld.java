package org.lexcudf.testing.debian;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.MoreCollectors;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.catalog.DebianOrigin;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;

/**
 * A seeded random Debian archive with an installation, and Debian's rules stated once more for it,
 * as plainly as they can be. It shares no code with the product.
 */
public record DebianWorld(List<Pkg> packages) {
  public static final String NATIVE = "amd64";

  /** In ascending order. A version is known here by its index. */
  public static final List<String> VERSIONS = List.of("1.0~rc1", "1.0", "1.0-2", "1:0.5");

  private static final List<String> OPERATORS = List.of("<<", "<=", "=", ">=", ">>");
  private static final Pattern DEP =
      Pattern.compile("([^ :]+):?(\\w*)(?: \\(?(\\S+) ([^)]+)\\)?)?");

  /** One alternative of a relation. The qualifier and the operator may be empty. */
  public record Dep(String name, String qualifier, String operator, int version) {
    /** Reads it as Debian or a request writes it. */
    public static Dep parse(String text) {
      Matcher parts = DEP.matcher(text);
      assertTrue(parts.matches(), text);
      String operator =
          parts.group(3) == null ? "" : parts.group(3).replaceFirst("^([<>])$", "$1$1");
      return new Dep(
          parts.group(1),
          parts.group(2),
          operator,
          operator.isEmpty() ? 0 : VERSIONS.indexOf(parts.group(4)));
    }

    boolean admits(int offered) {
      return switch (operator) {
        case "<<" -> offered < version;
        case "<=" -> offered <= version;
        case "=" -> offered == version;
        case ">=" -> offered >= version;
        case ">>" -> offered > version;
        default -> true;
      };
    }

    @Override
    public String toString() {
      return name
          + (qualifier.isEmpty() ? "" : ":" + qualifier)
          + (operator.isEmpty() ? "" : " (" + operator + " " + VERSIONS.get(version) + ")");
    }
  }

  /** What a package says of others. */
  public record Relations(
      List<List<Dep>> preDepends,
      List<List<Dep>> depends,
      List<List<Dep>> recommends,
      List<Dep> conflicts,
      List<Dep> breaks,
      List<Dep> provides) {}

  /** What the system has of a package. */
  public enum State {
    ABSENT,
    MANUAL,
    AUTOMATIC,
    HELD
  }

  public record Pkg(
      String name,
      String writtenArchitecture,
      int version,
      String multiArch,
      boolean essential,
      Relations relations,
      State state) {
    public String architecture() {
      return writtenArchitecture.equals("all") ? NATIVE : writtenArchitecture;
    }

    public String qualifiedName() {
      return name + ":" + architecture();
    }

    public boolean isInstalled() {
      return state != State.ABSENT;
    }

    /** Whether it has or provides the name within the bound, whatever the architecture. */
    public boolean offers(Dep dep) {
      return (name.equals(dep.name()) && dep.admits(version))
          || relations.provides().stream()
              .anyMatch(
                  provided ->
                      provided.name().equals(dep.name())
                          && (dep.operator().isEmpty()
                              || (!provided.operator().isEmpty()
                                  && dep.admits(provided.version()))));
    }

    /** Whether it meets a dependency of a package of the architecture. */
    public boolean meets(Dep dep, String owners) {
      return offers(dep)
          && switch (dep.qualifier()) {
            case "" -> architecture().equals(owners) || multiArch.equals("foreign");
            case "any" -> multiArch.equals("allowed");
            default -> architecture().equals(dep.qualifier());
          };
    }

    public boolean isHitBy(Dep conflict, Pkg owner) {
      return offers(conflict)
          && !name.equals(owner.name)
          && List.of("", "any", architecture()).contains(conflict.qualifier());
    }

    public boolean coexistsWithNamesake(Pkg other) {
      return !architecture().equals(other.architecture())
          && multiArch.equals("same")
          && other.multiArch.equals("same")
          && version == other.version;
    }

    String stanza() {
      return "Package: "
          + name
          + "\nVersion: "
          + VERSIONS.get(version)
          + "\nArchitecture: "
          + writtenArchitecture
          + "\n"
          + field("Multi-Arch", multiArch)
          + field("Essential", essential ? "yes" : "")
          + field("Pre-Depends", formula(relations.preDepends()))
          + field("Depends", formula(relations.depends()))
          + field("Recommends", formula(relations.recommends()))
          + field("Conflicts", Joiner.on(", ").join(relations.conflicts()))
          + field("Breaks", Joiner.on(", ").join(relations.breaks()))
          + field("Provides", Joiner.on(", ").join(relations.provides()));
    }

    @Override
    public String toString() {
      return qualifiedName() + " " + VERSIONS.get(version);
    }
  }

  private static String field(String key, String value) {
    return value.isEmpty() ? "" : key + ": " + value + "\n";
  }

  private static String formula(List<List<Dep>> clauses) {
    return clauses.stream().map(Joiner.on(" | ")::join).collect(Collectors.joining(", "));
  }

  /** The first package is native, since that is how a package list tells its architecture. */
  public static DebianWorld random(Random random, int size) {
    int names = Math.max(2, size / 2);
    Map<String, Pkg> distinct = new LinkedHashMap<>();
    Set<String> installed = new HashSet<>();
    while (distinct.size() < size) {
      int index = random.nextInt(names);
      String architecture =
          distinct.isEmpty()
              ? NATIVE
              : Scenarios.pick(random, List.of(NATIVE, NATIVE, "all", "i386", "i386"));
      List<String> kinds =
          architecture.equals("all")
              ? List.of("", "foreign")
              : List.of("", "same", "same", "foreign", "allowed");
      String key = "p" + index + (architecture.equals("i386") ? ":i386" : "");
      boolean isInstalled = random.nextInt(3) == 0 && installed.add(key);
      Pkg pkg =
          new Pkg(
              "p" + index,
              architecture,
              random.nextInt(VERSIONS.size() - random.nextInt(3)),
              Scenarios.pick(random, kinds),
              !architecture.equals("i386") && random.nextInt(14) == 0,
              relations(random, names),
              isInstalled
                  ? Scenarios.pick(
                      random, List.of(State.MANUAL, State.MANUAL, State.AUTOMATIC, State.HELD))
                  : State.ABSENT);
      distinct.putIfAbsent(pkg.toString(), pkg);
    }
    return new DebianWorld(List.copyOf(distinct.values()));
  }

  private static Relations relations(Random random, int names) {
    Supplier<Dep> dep = () -> dep(random, names, List.of("", "", "", "", "", "", "any", "i386"));
    Supplier<List<Dep>> clause =
        () -> Stream.generate(dep).limit(1 + random.nextInt(2) + random.nextInt(2)).toList();
    Supplier<Dep> provided =
        () ->
            new Dep(
                random.nextInt(4) == 0
                    ? "p" + random.nextInt(names)
                    : "v" + random.nextInt(virtualNames(names)),
                "",
                random.nextBoolean() ? "=" : "",
                random.nextInt(VERSIONS.size()));
    return new Relations(
        some(random, 0.1, clause),
        some(random, 0.35, clause),
        some(random, 0.2, clause),
        some(random, 0.15, dep),
        some(random, 0.1, dep),
        some(random, 0.3, provided));
  }

  private static int virtualNames(int names) {
    return 1 + names / 4;
  }

  private static Dep dep(Random random, int names, List<String> qualifiers) {
    return new Dep(
        random.nextInt(4) == 0
            ? "v" + random.nextInt(virtualNames(names))
            : "p" + random.nextInt(names),
        Scenarios.pick(random, qualifiers),
        random.nextInt(3) == 0 ? Scenarios.pick(random, OPERATORS) : "",
        random.nextInt(VERSIONS.size()));
  }

  private static <T> List<T> some(Random random, double chanceOfMore, Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    while (random.nextDouble() < chanceOfMore) {
      elements.add(element.get());
    }
    return elements;
  }

  /** An entry for a request, on a name that some package has or provides. */
  public Dep entry(Random random) {
    Dep dep = dep(random, Math.max(2, packages.size() / 2), List.of("", "", "", "i386"));
    return packages.stream().anyMatch(pkg -> pkg.offers(new Dep(dep.name(), "", "", 0)))
        ? dep
        : entry(random);
  }

  /** The packages that an entry of a request means: those of its name, or else its providers. */
  public Set<Pkg> meantBy(Dep entry) {
    List<Pkg> namesakes = packages.stream().filter(pkg -> pkg.name().equals(entry.name())).toList();
    boolean isOnlyForeign =
        !namesakes.isEmpty()
            && namesakes.stream().noneMatch(pkg -> pkg.architecture().equals(NATIVE));
    String architecture = entry.qualifier().isEmpty() && !isOnlyForeign ? NATIVE : "i386";
    List<Pkg> own =
        namesakes.stream().filter(pkg -> pkg.architecture().equals(architecture)).toList();
    Dep unqualified = new Dep(entry.name(), "", entry.operator(), entry.version());
    return own.isEmpty()
        ? packages.stream()
            .filter(pkg -> pkg.meets(unqualified, architecture))
            .collect(toImmutableSet())
        : own.stream().filter(pkg -> entry.admits(pkg.version())).collect(toImmutableSet());
  }

  public static boolean isConsistent(Set<Pkg> state) {
    return state.stream().allMatch(pkg -> isContent(pkg, state));
  }

  private static boolean isContent(Pkg pkg, Set<Pkg> state) {
    Relations relations = pkg.relations();
    return Stream.concat(relations.preDepends().stream(), relations.depends().stream())
            .allMatch(
                clause ->
                    clause.stream()
                        .anyMatch(
                            dep ->
                                state.stream()
                                    .anyMatch(other -> other.meets(dep, pkg.architecture()))))
        && Stream.concat(relations.conflicts().stream(), relations.breaks().stream())
            .noneMatch(conflict -> state.stream().anyMatch(other -> other.isHitBy(conflict, pkg)))
        && state.stream()
            .allMatch(
                other ->
                    other.equals(pkg)
                        || !other.name().equals(pkg.name())
                        || pkg.coexistsWithNamesake(other));
  }

  /** Every set of packages, consistent or not. */
  public Stream<Set<Pkg>> states() {
    return IntStream.range(0, 1 << packages.size())
        .mapToObj(
            mask -> {
              Set<Pkg> state = Sets.newIdentityHashSet();
              IntStream.range(0, packages.size())
                  .filter(i -> (mask >> i & 1) != 0)
                  .forEach(i -> state.add(packages.get(i)));
              return state;
            });
  }

  public List<Pkg> installed() {
    return packages.stream().filter(Pkg::isInstalled).toList();
  }

  public String packagesFile() {
    return packages.stream().map(pkg -> pkg.stanza() + "\n").collect(Collectors.joining());
  }

  public String statusFile() {
    return installed().stream()
        .map(
            pkg ->
                pkg.stanza()
                    + "Status: "
                    + (pkg.state() == State.HELD ? "hold" : "install")
                    + " ok installed\n\n")
        .collect(Collectors.joining());
  }

  /** The package lists with the status file, as the product reads them. */
  public Document open() {
    return Documents.open(
        Source.ofText("Packages", packagesFile()),
        List.of(),
        Source.ofText("status", statusFile()));
  }

  /** The same as apt would send it, with the highest version of each name as its candidate. */
  public String scenario(String requestFields) {
    StringBuilder text =
        new StringBuilder(
            "Request: EDSP 0.5\nArchitecture: " + NATIVE + "\n" + requestFields + "\n");
    for (Pkg pkg : packages) {
      List<Pkg> siblings =
          packages.stream()
              .filter(other -> other.qualifiedName().equals(pkg.qualifiedName()))
              .toList();
      text.append(pkg.stanza())
          .append("APT-ID: " + packages.indexOf(pkg) + "\nAPT-Pin: 500\n")
          .append(
              field(
                  "APT-Candidate",
                  siblings.stream().allMatch(other -> other.version() <= pkg.version())
                      ? "yes"
                      : ""))
          .append(field("Installed", pkg.isInstalled() ? "yes" : ""))
          .append(field("APT-Automatic", pkg.state() == State.AUTOMATIC ? "yes" : ""))
          .append(
              field(
                  "Hold",
                  siblings.stream().anyMatch(other -> other.state() == State.HELD) ? "yes" : ""))
          .append('\n');
    }
    return text.toString();
  }

  /** The package that the product knows by an id. */
  public Pkg of(Universe universe, int id) {
    Identity identity = universe.identity(id);
    String label = identity.qualifiedName() + " " + identity.version();
    return packages.stream()
        .filter(pkg -> pkg.toString().equals(label))
        .collect(MoreCollectors.onlyElement());
  }

  public Set<Pkg> state(Universe universe, Installation installation) {
    return Arrays.stream(installation.packages())
        .mapToObj(id -> of(universe, id))
        .collect(toImmutableSet());
  }

  /** The ids of the packages that pass a test. */
  public Set<Integer> ids(Universe universe, Predicate<Pkg> test) {
    return IntStream.range(0, universe.size())
        .filter(id -> test.test(of(universe, id)))
        .boxed()
        .collect(toImmutableSet());
  }

  /**
   * The packages that a fact means, going by nothing but the text that the product quotes for it.
   */
  public Set<Integer> meaning(Fact fact, Problem problem) {
    Universe universe = problem.universe();
    Origin origin = fact.origin(problem);
    if (fact.kind().isEntry()) {
      return ids(universe, meantBy(Dep.parse(origin.text()))::contains);
    }
    Pkg owner = of(universe, fact.subject());
    if (origin instanceof Origin.OtherVersions) {
      return ids(universe, pkg -> pkg.qualifiedName().equals(owner.qualifiedName()));
    } else if (origin instanceof DebianOrigin.OtherArchitectures) {
      return ids(
          universe,
          pkg ->
              pkg.name().equals(owner.name())
                  && !pkg.architecture().equals(owner.architecture())
                  && !pkg.coexistsWithNamesake(owner));
    }
    assertTrue(
        owner.stanza().contains(" " + origin.text()),
        () -> owner + " does not say " + origin.text());
    List<Dep> deps = Splitter.on(" | ").splitToStream(origin.text()).map(Dep::parse).toList();
    return ids(
        universe,
        pkg ->
            deps.stream()
                .anyMatch(
                    dep ->
                        fact.kind() == Fact.Kind.DEPENDS
                            ? pkg.meets(dep, owner.architecture())
                            : pkg.isHitBy(dep, owner)));
  }
}
