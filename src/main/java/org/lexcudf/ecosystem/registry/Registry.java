package org.lexcudf.ecosystem.registry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.ecosystem.registry.Dependency.Alternative;
import org.lexcudf.ecosystem.registry.version.Version;
import org.lexcudf.ecosystem.registry.version.VersionScheme;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.OffersBuilder;

/**
 * A program's packages, numbered by name and then by version, and what meets a requirement on them.
 * It is safe for several threads.
 */
final class Registry {
  /** A package that provides a feature, perhaps at a version. */
  record Provider(int pkg, @Nullable Version version) {}

  final DependencyParser parser;
  final List<ParsedManifest> packages;
  private final Map<String, NavigableMap<Version, Integer>> byName = new LinkedHashMap<>();
  private final ListMultimap<String, Provider> providers = ArrayListMultimap.create();
  private final Map<String, NavigableMap<Version, List<Integer>>> versionedProviders =
      new HashMap<>();
  private final Map<String, Integer> groups = new HashMap<>();
  final Offers offers;
  private final Map<String, Candidates> resolved = new ConcurrentHashMap<>();

  /**
   * Reads the manifests.
   *
   * @throws InputException if one is malformed, or two are of one package
   */
  Registry(List<Manifest> manifests, VersionScheme scheme) {
    this.parser = new DependencyParser(scheme);
    Map<String, Dependency> dependencies = new HashMap<>();
    Function<String, Dependency> shared =
        text -> dependencies.computeIfAbsent(text, parser::dependency);
    this.packages =
        manifests.stream()
            .map(each -> ParsedManifest.of(each, parser, shared))
            .sorted(
                Comparator.comparing(ParsedManifest::name).thenComparing(ParsedManifest::version))
            .toList();
    OffersBuilder builder = new OffersBuilder();
    for (int pkg = 0; pkg < packages.size(); pkg++) {
      int rank = noteVersion(pkg);
      builder.add(byName.size() - 1, rank);
      noteFeatures(pkg);
    }
    for (String feature : providers.keySet()) {
      int[] members = providers.get(feature).stream().mapToInt(Provider::pkg).distinct().toArray();
      if (members.length >= OffersBuilder.GROUP_SIZE) {
        int group = byName.size() + groups.size();
        groups.put(feature, group);
        builder.group(group, members);
      }
    }
    this.offers = builder.build(byName.size() + groups.size());
  }

  /** Returns the package's place among the versions of its name, counted from 1. */
  private int noteVersion(int pkg) {
    ParsedManifest parsed = packages.get(pkg);
    NavigableMap<Version, Integer> versions =
        byName.computeIfAbsent(parsed.name(), unused -> new TreeMap<>());
    Integer earlier = versions.put(parsed.version(), pkg);
    if (earlier != null) {
      String spelling = packages.get(earlier).manifest().version();
      throw new InputException(
          parsed.manifest().place()
              + " is there twice"
              + (spelling.equals(parsed.manifest().version())
                  ? ""
                  : ", since its version ranks the same as " + Printable.quoted(spelling)));
    }
    return versions.size();
  }

  private void noteFeatures(int pkg) {
    for (ParsedManifest.Feature feature : packages.get(pkg).provides()) {
      Version version = feature.version();
      providers.put(feature.name(), new Provider(pkg, version));
      if (version != null) {
        versionedProviders
            .computeIfAbsent(feature.name(), unused -> new TreeMap<>())
            .computeIfAbsent(version, unused -> new ArrayList<>())
            .add(pkg);
      }
    }
  }

  /** Every name that a package has or provides. */
  Set<String> names() {
    return Sets.union(byName.keySet(), providers.keySet());
  }

  /** The packages of a name by their versions, which are none for a name that is only provided. */
  NavigableMap<Version, Integer> versionsOf(String name) {
    return byName.getOrDefault(name, Collections.emptyNavigableMap());
  }

  List<Provider> providersOf(String name) {
    return Collections.unmodifiableList(providers.get(name));
  }

  /** The packages that meet a requirement of a package, by their own names or by features. */
  Candidates candidates(Dependency dependency) {
    return resolved.computeIfAbsent(dependency.text(), unused -> resolve(dependency, name -> true));
  }

  /** The same, where the test says for which names their providers count. */
  Candidates resolve(Dependency dependency, Predicate<String> withProviders) {
    // The solver relies on the runs of one clause being disjoint, so they are merged by name.
    Map<Integer, RangeSet<Integer>> runsByName = new LinkedHashMap<>();
    for (Alternative alternative : dependency.alternatives()) {
      List<Range<Integer>> runs = ownRuns(alternative);
      if (withProviders.test(alternative.name())) {
        providersFor(alternative).forEach(pkg -> runs.add(Range.closedOpen(pkg, pkg + 1)));
      }
      for (Range<Integer> run : runs) {
        runsByName
            .computeIfAbsent(offers.nameOf(run.lowerEndpoint()), unused -> TreeRangeSet.create())
            .add(run);
      }
    }
    List<Candidates> parts =
        runsByName.values().stream()
            .flatMap(runs -> runs.asDescendingSetOfRanges().stream())
            .map(run -> Candidates.run(offers, run.lowerEndpoint(), run.upperEndpoint() - 1))
            .toList();
    Candidates all = Candidates.union(offers, parts);
    return parts.size() < OffersBuilder.GROUP_SIZE
        ? all
        : all.abbreviated(
            dependency.names().stream().filter(groups::containsKey).map(groups::get).toList());
  }

  private List<Range<Integer>> ownRuns(Alternative alternative) {
    List<Range<Integer>> runs = new ArrayList<>();
    for (Range<Version> range : alternative.versions().asRanges()) {
      NavigableMap<Version, Integer> fitting = Maps.subMap(versionsOf(alternative.name()), range);
      if (!fitting.isEmpty()) {
        runs.add(
            Range.closedOpen(fitting.firstEntry().getValue(), fitting.lastEntry().getValue() + 1));
      }
    }
    return runs;
  }

  private Stream<Integer> providersFor(Alternative alternative) {
    if (alternative.isUnbounded()) {
      return providersOf(alternative.name()).stream().map(Provider::pkg);
    }
    NavigableMap<Version, List<Integer>> byVersion =
        versionedProviders.getOrDefault(alternative.name(), Collections.emptyNavigableMap());
    return alternative.versions().asRanges().stream()
        .flatMap(range -> Maps.subMap(byVersion, range).values().stream())
        .flatMap(List::stream)
        .sorted();
  }
}
