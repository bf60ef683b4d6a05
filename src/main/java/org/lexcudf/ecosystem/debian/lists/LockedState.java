package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.archive.Downloads;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Listing.State;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockedPackage;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.RequestText;

/** Adds what locks say to the listings of the lists. */
public final class LockedState {
  private static final Release OF_A_SYSTEM =
      new Release(Map.of(), "", Listing.INSTALLED_PIN, false);

  private final Lock lock;
  private final String architecture;
  private final List<Listing> listings;
  private final Threads threads;

  /** Where the listings of the locked and the held names are, by qualified name. */
  private final ListMultimap<String, Integer> positions = ArrayListMultimap.create();

  // The stanzas of the packages that only the lock has, which are read together.
  private final List<String> addedTexts = new ArrayList<>();
  private final List<State> addedStates = new ArrayList<>();

  /** The listings are changed in place. */
  public LockedState(Lock lock, String architecture, List<Listing> listings, Threads threads) {
    this.lock = lock;
    this.architecture = architecture;
    this.listings = listings;
    this.threads = threads;
  }

  /** Offers the packages that only the lock's system has, so that the lock can be judged. */
  public void offerUnlisted() {
    List<String> texts =
        lock.binaries().stream()
            .filter(locked -> !locked.control().isEmpty())
            .map(locked -> text(locked, locked.control()))
            .toList();
    // Where a list has the same build, that comes later and so counts.
    listings.addAll(
        0,
        Lists.transform(
            read(texts), stanza -> Listing.of(stanza, architecture, State.ABSENT, OF_A_SYSTEM)));
  }

  /** Marks the lock's packages as installed, and its holds as such. */
  public void install() {
    List<String> holds =
        requireNonNullElse(lock.request(), RequestText.NONE).get(RequestText.Part.HOLD);
    Set<String> names = new HashSet<>(Lists.transform(holds, name -> name.replaceFirst(":.*", "")));
    lock.packages().forEach(pkg -> names.add(pkg.key().name()));
    // Of two lists with one version, the later one counts.
    for (int i = listings.size() - 1; i >= 0; i--) {
      if (names.contains(listings.get(i).name())) {
        positions.put(listings.get(i).qualifiedName(), i);
      }
    }
    Predicate<LockedPackage> isAutomatic = automaticPackages();
    lock.packages().forEach(locked -> install(locked, isAutomatic.test(locked)));
    List<Stanza> stanzas = read(addedTexts);
    for (int i = 0; i < stanzas.size(); i++) {
      Listing listing = Listing.of(stanzas.get(i), architecture, addedStates.get(i), null);
      positions.put(listing.qualifiedName(), listings.size());
      listings.add(listing);
    }
    for (String name : holds) {
      for (int at : positions.get(name.contains(":") ? name : name + ":" + architecture)) {
        listings.set(at, listings.get(at).with(listings.get(at).state().onHold()));
      }
    }
  }

  /** Version 1 does not say what was asked for, but what nothing depends on must have been. */
  private Predicate<LockedPackage> automaticPackages() {
    Set<Identity> needed =
        lock.packages().stream()
            .flatMap(pkg -> pkg.links().dependencies().stream())
            .collect(toImmutableSet());
    return pkg ->
        pkg.links().marks().isEmpty()
            && pkg.links().requestedAs().isEmpty()
            && (!lock.isOfFirstFormat() || needed.contains(pkg.key().withoutVersion()));
  }

  private void install(LockedPackage locked, boolean isAutomatic) {
    List<Integer> versions = positions.get(onThisMachine(locked.key()).qualifiedName());
    State installed = new State(true, isAutomatic, false);
    Optional<Integer> listed =
        versions.stream()
            .filter(at -> listings.get(at).version().equals(locked.key().version()))
            .min(
                Comparator.comparing(
                    at -> Downloads.of(listings.get(at)).isOtherFileThan(locked.download())));
    if (!locked.control().isEmpty()) {
      add(locked, locked.control(), installed);
    } else if (listed.isPresent()) {
      listings.set(listed.get(), listings.get(listed.get()).with(installed));
    } else if (lock.isOfFirstFormat()
        && locked.is(LockedPackage.Mark.PREINSTALLED)
        && !hasNewer(locked, versions)) {
      add(locked, controlOfFirstFormat(locked, versions), installed);
    } else if (!locked.isSource()) {
      String suite = locked.download().suite();
      add(
          locked,
          suite.isEmpty() ? Map.of() : Map.of(Key.RELEASE.spelling(), "a=" + suite),
          new State(true, isAutomatic, false, true));
    }
  }

  private boolean hasNewer(LockedPackage locked, List<Integer> versions) {
    return versions.stream()
        .map(listings::get)
        .anyMatch(
            other ->
                other.releasePin() >= Release.USUAL_PIN
                    && DpkgOrder.compare(other.version(), locked.key().version()) > 0);
  }

  /** Version 1 has no relations, so they are guessed from its links and another version. */
  private Map<String, String> controlOfFirstFormat(LockedPackage locked, List<Integer> versions) {
    Map<String, String> control = new HashMap<>();
    control.put(
        Key.DEPENDS.spelling(),
        locked.links().dependencies().stream()
            .map(key -> lockedName(key, locked))
            .collect(Collectors.joining(", ")));
    if (!versions.isEmpty()) {
      Stanza other = listings.get(versions.get(0)).stanza();
      List.of(Key.PROVIDES, Key.MULTI_ARCH)
          .forEach(key -> control.put(key.spelling(), other.text(key)));
    }
    control.values().removeIf(String::isEmpty);
    return control;
  }

  private String lockedName(Identity dependency, LockedPackage owner) {
    Identity identity = onThisMachine(dependency);
    return identity.machine().equals(onThisMachine(owner.key()).machine())
        ? identity.name()
        : identity.qualifiedName();
  }

  private Identity onThisMachine(Identity locked) {
    return Lock.identity(locked.name(), locked.architecture(), locked.version(), architecture);
  }

  private void add(LockedPackage locked, Map<String, String> fields, State state) {
    addedTexts.add(text(locked, fields));
    addedStates.add(state);
  }

  private static String text(LockedPackage locked, Map<String, String> fields) {
    Identity key = locked.key();
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(fields);
    all.put("Package", key.name());
    all.put("Version", key.version());
    all.put("Architecture", key.architecture());
    List<String> lines =
        all.entrySet().stream().map(field -> field.getKey() + ": " + field.getValue()).toList();
    if (lines.stream().anyMatch(line -> line.contains("\n"))) {
      throw new InputException(
          "the lock's record of " + Printable.quoted(key.name()) + " has a line break");
    }
    return String.join("\n", lines) + "\n";
  }

  private List<Stanza> read(List<String> texts) {
    String name = "the lock's records of unlisted packages";
    return Stanza.readAll(Source.ofText(name, String.join("\n", texts)).stream(), name, threads);
  }
}
