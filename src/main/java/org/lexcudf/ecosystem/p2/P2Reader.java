package org.lexcudf.ecosystem.p2;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.metadata.ArtifactRepositories;
import org.lexcudf.ecosystem.p2.metadata.Locations;
import org.lexcudf.ecosystem.p2.metadata.Metadata;
import org.lexcudf.ecosystem.p2.metadata.MetadataFiles;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.policy.P2Policy;
import org.lexcudf.ecosystem.p2.policy.Roots;
import org.lexcudf.ecosystem.p2.rules.Environment;
import org.lexcudf.ecosystem.p2.rules.UnitIndex;
import org.lexcudf.ecosystem.p2.rules.UnitRepository;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.request.Request;

/** Reads p2's repositories and profiles. The first profile among them is the installation. */
public final class P2Reader implements EcosystemReader {
  @Override
  public boolean recognises(Source first) {
    if (first.isDirectory()) {
      return first.path().filter(Locations::hasMetadata).isPresent();
    }
    return first.isZip() || MetadataFiles.isXml(first) || MetadataFiles.hasTellingName(first);
  }

  @Override
  public String formats() {
    return "p2 repositories";
  }

  @Override
  public Set<Setting> settings() {
    return Set.of(Setting.ENVIRONMENT);
  }

  @Override
  public Optional<String> mistakenForCudf(FirstStanza stanza) {
    return stanza.startsWith("<") ? Optional.of("p2's XML") : Optional.empty();
  }

  /** A lock that is to be judged brings its environment. */
  @Override
  public LoadedFiles load(Inputs inputs, Threads threads) {
    List<Locations> locations =
        threads.map("lexcudf-read", inputs.all(), source -> new Locations(source, threads));
    Map<Optional<Map<String, String>>, Document> documents = new HashMap<>();
    return scope ->
        documents.computeIfAbsent(
            Stream.concat(Stream.ofNullable(inputs.lock()), scope.judged().stream())
                .filter(lock -> !lock.isOfFirstFormat())
                .map(lock -> lock.settings().environment())
                .findFirst(),
            locked -> document(locations, inputs, locked.orElse(null), threads));
  }

  private static Document document(
      List<Locations> locations,
      Inputs inputs,
      @Nullable Map<String, String> lockedEnvironment,
      Threads threads) {
    List<Metadata> files = all(locations, Locations::files);
    Source installed = inputs.installed();
    if (installed != null && !files.get(0).isProfile()) {
      throw installed.error("this is no profile");
    }
    Metadata profile = files.stream().filter(Metadata::isProfile).findFirst().orElse(null);

    // The profile's units come first, so that they count where a repository has them too.

    Map<Unit.Key, Unit> units = new LinkedHashMap<>();
    BitSet installation = new BitSet();
    if (profile != null) {
      profile.units().forEach(unit -> units.putIfAbsent(unit.key(), unit));
      installation.set(0, units.size());
    }
    for (Metadata file : files) {
      file.units().forEach(unit -> units.putIfAbsent(unit.key(), unit));
    }
    int listed = units.size();
    Lock lock = inputs.lock();
    if (lock != null) {
      installation = install(lock, units);
    }
    UnitIndex index =
        new UnitIndex(
            List.copyOf(units.values()),
            listed,
            new Environment(lockedEnvironment, profile, inputs.environment()));
    Roots roots =
        roots(profile == null || lock != null ? Map.of() : profile.roots(), installation, index);
    List<String> warnings =
        Joined.lists(remoteChildren(locations), all(locations, Locations::warnings));

    List<String> unread = all(locations, Locations::unread).stream().distinct().toList();
    List<String> sites = all(locations, Locations::sites);
    UnitRepository repository =
        new UnitRepository(
            index, unread, Suppliers.memoize(() -> new ArtifactRepositories(sites, threads)));
    return new Document(
            new P2Policy(repository, new Installation(installation), roots).ecosystem(),
            Request.EMPTY)
        .noting(warnings, background(locations, inputs.background().size()), lock);
  }

  private static <T> List<T> all(
      List<Locations> locations, Function<Locations, Collection<T>> part) {
    return locations.stream().map(part).flatMap(Collection::stream).toList();
  }

  /** Returns the lock's units. Those that are no longer listed are added, after all others. */
  private static BitSet install(Lock lock, Map<Unit.Key, Unit> units) {
    Set<Unit.Key> locked = new HashSet<>();
    for (LockedPackage pkg : lock.packages()) {
      try {
        Unit.Key key = new Unit.Key(pkg.key().name(), UnitVersion.parse(pkg.key().version()));
        locked.add(key);
        units.computeIfAbsent(key, Unit::bare);
      } catch (IllegalArgumentException e) {
        throw new InputException("the lock is not of p2's units: " + e.getMessage());
      }
    }
    BitSet installation = new BitSet();
    int pkg = 0;
    for (Unit.Key key : units.keySet()) {
      installation.set(pkg++, locked.contains(key));
    }
    return installation;
  }

  /** The units that only the background has, which is the last {@code count} locations. */
  private static Set<Identity> background(List<Locations> locations, int count) {
    int front = locations.size() - count;
    return count == 0
        ? Set.of()
        : Sets.difference(
            identities(locations.subList(front, locations.size())),
            identities(locations.subList(0, front)));
  }

  private static Set<Identity> identities(List<Locations> locations) {
    return all(locations, Locations::files).stream()
        .flatMap(file -> file.units().stream())
        .map(Unit::identity)
        .collect(toImmutableSet());
  }

  /**
   * Returns a warning for each remote child. Without another repository, which may be its copy, the
   * first is an error.
   */
  private static List<String> remoteChildren(List<Locations> locations) {
    List<String> children = all(locations, Locations::remoteChildren);
    long repositories =
        locations.stream().filter(location -> !location.files().get(0).isProfile()).count();
    if (!children.isEmpty() && repositories < 2) {
      throw new InputException(
          children.get(0)
              + " is remote, and nothing is fetched; mirror it, and give the copy with --repo");
    }
    return Lists.transform(
        children, child -> child + " is left out: it is remote, and nothing is fetched");
  }

  private static Roots roots(
      Map<Unit.Key, Boolean> isStrict, BitSet installation, UnitIndex index) {
    BitSet strict = new BitSet();
    BitSet optional = new BitSet();
    for (int pkg : installation.stream().toArray()) {
      Boolean kind = isStrict.get(index.unit(pkg).key());
      if (kind != null) {
        (kind ? strict : optional).set(pkg);
      }
    }
    return Roots.of(strict, optional);
  }
}
