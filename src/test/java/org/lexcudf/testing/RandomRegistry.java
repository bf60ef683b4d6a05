package org.lexcudf.testing;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.PackageManifest;
import org.lexcudf.PackageRegistry;
import org.lexcudf.Wishes;

/**
 * A small registry of semantic versions, with the rules and criteria of docs/java.md written once
 * more for brute force. A version is its place in {@link #VERSIONS}.
 */
public record RandomRegistry(List<Pkg> packages, Set<Pkg> initial, Set<Pkg> pinned) {
  /** In order, which is not that of their text. */
  private static final List<String> VERSIONS =
      List.of(
          "0.3.1",
          "0.4.0",
          "1.0.0",
          "1.2.0-rc.2",
          "1.2.0-rc.10",
          "1.2.0",
          "1.2.7",
          "1.10.0",
          "2.0.0-beta",
          "2.0.0",
          "10.0.0");

  /** Ranges, each with the places of the versions that it allows. */
  private static final Map<String, IntPredicate> RANGES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(" ^0.3", at -> at == 0),
              Map.entry(" ^1", at -> at >= 2 && at <= 7),
              Map.entry("^1.2.0", at -> at >= 5 && at <= 7),
              Map.entry(" ~1.2", at -> at == 5 || at == 6),
              Map.entry(" 1.x || 10.x", at -> (at >= 2 && at <= 7) || at == 10),
              Map.entry(" >= 1.2.0-rc.3", at -> at >= 4),
              Map.entry(" >= 2", at -> at >= 9),
              Map.entry(" < 2", at -> at <= 7),
              Map.entry(" >0.3.1 <=1.2.0", at -> at >= 1 && at <= 5),
              Map.entry(" > 1, != 1.2.7, < 10", at -> at >= 3 && at <= 9 && at != 6)));

  private static final List<String> NAMES = List.of("core", "@acme/ui", "net_lib", "z");
  private static final List<String> FEATURES = List.of("mail", "z");
  private static final int UNVERSIONED = -1;

  /** A name with its range, which is empty for any version. */
  public record Option(String name, String range, IntPredicate allows) {
    boolean isMetBy(Pkg pkg, boolean withProviders) {
      Integer provided = withProviders ? pkg.provides().get(name) : null;
      return (pkg.name().equals(name) && allows.test(pkg.version()))
          || (provided != null
              && (provided == UNVERSIONED ? range.isEmpty() : allows.test(provided)));
    }
  }

  public record Need(List<Option> options) {
    public boolean isMetBy(Pkg pkg) {
      return options.stream().anyMatch(option -> option.isMetBy(pkg, true));
    }

    @Override
    public String toString() {
      return options.stream()
          .map(each -> each.name() + each.range())
          .collect(Collectors.joining(" | "));
    }
  }

  public record Pkg(
      String name,
      int version,
      List<Need> requires,
      List<Need> optional,
      List<Need> conflicts,
      Map<String, Integer> provides,
      boolean coexists) {
    boolean isPrerelease() {
      return VERSIONS.get(version).contains("-");
    }

    public boolean excludesOtherVersionsIn(Set<Pkg> state) {
      return !coexists
          && state.stream().anyMatch(other -> other.name.equals(name) && other.version != version);
    }

    public boolean clashes(Need conflict, Set<Pkg> state) {
      return state.stream().anyMatch(other -> !other.equals(this) && conflict.isMetBy(other));
    }

    PackageManifest manifest() {
      PackageManifest manifest =
          PackageManifest.of(name, VERSIONS.get(version))
              .requires(texts(requires))
              .optional(texts(optional))
              .conflicts(texts(conflicts));
      for (Map.Entry<String, Integer> feature : provides.entrySet()) {
        manifest =
            feature.getValue() == UNVERSIONED
                ? manifest.provides(feature.getKey())
                : manifest.provides(feature.getKey(), VERSIONS.get(feature.getValue()));
      }
      return coexists ? manifest.coexisting() : manifest;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Pkg pkg && name.equals(pkg.name) && version == pkg.version;
    }

    @Override
    public int hashCode() {
      return name.hashCode() + version;
    }

    @Override
    public String toString() {
      return name + " " + VERSIONS.get(version);
    }
  }

  /** A request. */
  public record Asked(
      List<Need> install, List<Need> remove, List<Need> upgrade, boolean upgradeAll) {
    public Wishes wishes() {
      Wishes wishes =
          Wishes.none().install(texts(install)).remove(texts(remove)).upgrade(texts(upgrade));
      return upgradeAll ? wishes.upgradeAll() : wishes;
    }
  }

  private static String[] texts(List<Need> needs) {
    return needs.stream().map(Need::toString).toArray(String[]::new);
  }

  public static RandomRegistry random(Random random) {
    List<Pkg> packages = new ArrayList<>();
    Set<Pkg> initial = new HashSet<>();
    Set<Pkg> pinned = new HashSet<>();
    List<String> all = Stream.concat(NAMES.stream(), Stream.of("mail")).toList();
    for (String name : NAMES) {
      boolean mayCoexist = random.nextInt(4) == 0;
      for (int version :
          random.ints(1 + random.nextInt(3), 0, VERSIONS.size()).distinct().toArray()) {
        Pkg pkg =
            new Pkg(
                name,
                version,
                needs(random, all, random.nextInt(5) / 2, 2),
                needs(random, all, random.nextInt(3) / 2, 2),
                needs(random, all, random.nextInt(5) / 4, 2),
                random.nextInt(4) > 0
                    ? Map.of()
                    : Map.of(
                        Scenarios.pick(random, FEATURES),
                        random.nextBoolean() ? UNVERSIONED : random.nextInt(VERSIONS.size())),
                mayCoexist && random.nextInt(5) > 0);
        packages.add(pkg);
        if (random.nextInt(5) == 0) {
          initial.add(pkg);
          if (random.nextInt(6) == 0) {
            pinned.add(pkg);
          }
        }
      }
    }
    Collections.shuffle(packages, random);
    return new RandomRegistry(packages, initial, pinned);
  }

  private static List<Need> needs(Random random, List<String> names, int count, int mostOptions) {
    return Stream.generate(
            () ->
                new Need(
                    Stream.generate(() -> option(random, names))
                        .limit(random.nextInt(4) == 0 ? mostOptions : 1)
                        .toList()))
        .limit(count)
        .toList();
  }

  private static Option option(Random random, List<String> names) {
    String name = Scenarios.pick(random, names);
    String range = Scenarios.pick(random, List.copyOf(RANGES.keySet()));
    return random.nextInt(3) == 0
        ? new Option(name, "", at -> true)
        : new Option(name, range, RANGES.get(range));
  }

  public Asked randomRequest(Random random) {
    boolean hasMail = packages.stream().anyMatch(pkg -> pkg.provides().containsKey("mail"));
    List<String> known =
        Stream.concat(NAMES.stream(), hasMail ? Stream.of("mail") : Stream.empty()).toList();
    return new Asked(
        needs(random, known, random.nextInt(5) / 2, 2),
        needs(random, known, random.nextInt(5) / 4, 2),
        needs(random, NAMES, random.nextInt(6) / 5, 1),
        random.nextInt(3) == 0);
  }

  /** Reads the words of a request that was made of a known one, perhaps with exact versions. */
  public static Asked reread(Wishes wishes, Asked original) {
    Map<String, Need> known = new HashMap<>();
    Stream.of(original.install(), original.remove(), original.upgrade())
        .flatMap(List::stream)
        .forEach(need -> known.put(need.toString(), need));
    Function<String, Need> read = text -> known.containsKey(text) ? known.get(text) : exactly(text);
    return new Asked(
        Lists.transform(wishes.toInstall(), read::apply),
        Lists.transform(wishes.toRemove(), read::apply),
        Lists.transform(wishes.toUpgrade(), read::apply),
        wishes.upgradesAll());
  }

  private static Need exactly(String text) {
    List<String> parts = Splitter.on(" = ").splitToList(text);
    return new Need(
        List.of(
            new Option(
                parts.get(0), " = " + parts.get(1), at -> VERSIONS.get(at).equals(parts.get(1)))));
  }

  public PackageRegistry registry() {
    PackageRegistry registry =
        PackageRegistry.semantic().addAll(Lists.transform(packages, Pkg::manifest));
    initial.forEach(pkg -> registry.installed(pkg.name(), VERSIONS.get(pkg.version())));
    pinned.forEach(pkg -> registry.pinned(pkg.name(), VERSIONS.get(pkg.version())));
    return registry;
  }

  public RandomRegistry with(Set<Pkg> installed, Set<Pkg> stillPinned) {
    return new RandomRegistry(packages, installed, stillPinned);
  }

  /** The package that is shown as "NAME VERSION". */
  public Pkg find(Object shown) {
    return packages.stream()
        .filter(pkg -> pkg.toString().equals(shown.toString()))
        .findFirst()
        .orElseThrow();
  }

  public Stream<Set<Pkg>> states() {
    return Sets.powerSet(Set.copyOf(packages)).stream();
  }

  public static boolean isConsistent(Set<Pkg> state) {
    return state.stream()
        .allMatch(
            pkg ->
                !pkg.excludesOtherVersionsIn(state)
                    && pkg.requires().stream()
                        .allMatch(need -> state.stream().anyMatch(need::isMetBy))
                    && pkg.conflicts().stream().noneMatch(need -> pkg.clashes(need, state)));
  }

  /** Whether two versions of a name are installed, of which one excludes the other. */
  public static boolean hasRivalVersions(String name, Set<Pkg> state) {
    return state.stream()
        .filter(pkg -> pkg.name().equals(name))
        .anyMatch(
            pkg ->
                pkg.excludesOtherVersionsIn(state)
                    || pkg.conflicts().stream()
                        .anyMatch(
                            need ->
                                pkg.clashes(
                                    need, Sets.filter(state, other -> other.name().equals(name)))));
  }

  /** In a request, providers count only for a name that no package has. */
  private boolean means(Need entry, Pkg pkg) {
    return entry.options().stream()
        .anyMatch(option -> option.isMetBy(pkg, !NAMES.contains(option.name())));
  }

  public boolean has(Need entry, Set<Pkg> state) {
    return state.stream().anyMatch(pkg -> means(entry, pkg));
  }

  public boolean isUpgraded(Need entry, Set<Pkg> state) {
    List<Integer> now = versions(state, entry.options().get(0).name());
    return has(entry, state)
        && now.size() == 1
        && versions(initial, entry.options().get(0).name()).stream()
            .allMatch(before -> before <= now.get(0));
  }

  public boolean solves(Asked asked, Set<Pkg> state) {
    return state.containsAll(pinned)
        && asked.install().stream().allMatch(entry -> has(entry, state))
        && asked.remove().stream().noneMatch(entry -> has(entry, state))
        && asked.upgrade().stream().allMatch(entry -> isUpgraded(entry, state))
        && isConsistent(state);
  }

  /** The least costs of any solution. */
  public Optional<List<Long>> optimum(Asked asked) {
    return states()
        .filter(state -> solves(asked, state))
        .map(state -> costs(asked, state))
        .min(Comparators.lexicographical(Comparator.<Long>naturalOrder()));
  }

  /** The measure of each default criterion. */
  public List<Long> costs(Asked asked, Set<Pkg> state) {
    Set<Pkg> added = Sets.difference(state, initial);
    Predicate<Pkg> isNew = pkg -> versions(initial, pkg.name()).isEmpty();
    Predicate<Pkg> isRequested =
        pkg ->
            Stream.concat(asked.install().stream(), asked.upgrade().stream())
                .anyMatch(entry -> means(entry, pkg));
    List<String> before = initial.stream().map(Pkg::name).distinct().toList();
    return List.of(
        before.stream().filter(name -> versions(state, name).isEmpty()).count(),
        added.stream()
            .filter(
                pkg ->
                    pkg.isPrerelease()
                        && initial.stream()
                            .noneMatch(old -> old.name().equals(pkg.name()) && old.isPrerelease()))
            .count(),
        added.stream()
            .filter(isNew.negate())
            .filter(pkg -> pkg.version() < versions(initial, pkg.name()).get(0))
            .count(),
        lag(state.stream().filter(isRequested)),
        asked.upgradeAll() ? lag(state.stream().filter(isNew.negate())) : 0,
        before.stream()
            .filter(
                name ->
                    !versions(state, name).isEmpty()
                        && !versions(state, name).equals(versions(initial, name)))
            .count(),
        state.stream()
            .filter(isNew)
            .flatMap(pkg -> pkg.optional().stream())
            .filter(
                need ->
                    packages.stream().anyMatch(need::isMetBy)
                        && state.stream().noneMatch(need::isMetBy))
            .count(),
        lag(added.stream()),
        (long) Sets.symmetricDifference(state, initial).size());
  }

  private long lag(Stream<Pkg> members) {
    return members
        .mapToLong(
            pkg ->
                packages.stream()
                    .filter(
                        other -> other.name().equals(pkg.name()) && other.version() > pkg.version())
                    .count())
        .sum();
  }

  private static List<Integer> versions(Set<Pkg> state, String name) {
    return state.stream()
        .filter(pkg -> pkg.name().equals(name))
        .map(Pkg::version)
        .sorted()
        .toList();
  }
}
