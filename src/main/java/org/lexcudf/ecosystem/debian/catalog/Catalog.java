package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.OffersBuilder;
import org.lexcudf.model.parts.Relation;

/** Debian's packages, numbered as in the universe, and indexed by the names that they offer. */
public final class Catalog {
  private final Architectures setUp;

  private final List<Deb> debs = new ArrayList<>();
  private final List<Deb> installed = new ArrayList<>();

  /** The installed libraries, by the name of their source. */
  private final Map<String, List<Deb>> installedLibraries = new HashMap<>();

  private final NameOffers.Table byName;
  private final Set<String> architectures = new HashSet<>();

  private final Offers offers;
  private boolean hasNotAutomatic;

  /** The listings are {@linkplain Versions#sorted in order}. */
  public Catalog(List<Listing> listings, Architectures setUp) {
    this.setUp = setUp;
    byName = new NameOffers.Table(listings.size());
    for (List<Listing> siblings : Versions.byPackage(listings)) {
      NameOffers name = byName.enter(siblings.get(0).name());
      List<Deb> registered = registerSiblings(siblings);
      name.setOwn(name.own().isEmpty() ? registered : Joined.lists(name.own(), registered));
    }
    offers = numberNames();
  }

  private List<Deb> registerSiblings(List<Listing> listings) {
    List<Deb> siblings = Deb.siblingsOf(listings, debs.size());
    architectures.add(listings.get(0).architecture());
    for (int i = 0; i < siblings.size(); i++) {
      Deb deb = siblings.get(i);
      debs.add(deb);
      hasNotAutomatic |= deb.isNotAutomatic();
      if (deb.isInstalled()) {
        noteInstalled(deb);
      }
      if (deb.stanza().has(Key.PROVIDES)) {
        noteProvides(deb);
      }
    }
    return siblings;
  }

  private void noteProvides(Deb deb) {
    String version = "";
    for (Atom provided : deb.stanza().atoms(Key.PROVIDES)) {
      // The entries of a package mostly have one version, which is then kept once.
      version = version.equals(provided.version()) ? version : provided.version();
      byName
          .enter(provided.name())
          .add(
              new NameOffers.Provider(
                  deb,
                  provided.architecture().isEmpty() ? deb.architecture() : provided.architecture(),
                  provided.relation() == Relation.EQUAL ? version : null));
    }
  }

  private void noteInstalled(Deb deb) {
    installed.add(deb);
    if (deb.isLibrary()) {
      installedLibraries
          .computeIfAbsent(deb.listing().source(), unused -> new ArrayList<>())
          .add(deb);
    }
  }

  /**
   * Numbers the names for the universe. A clause lists its providers itself, so a provided name
   * gets a number only if it has enough of them to be a group.
   */
  private Offers numberNames() {
    OffersBuilder builder = new OffersBuilder();
    int names = 0;
    while (builder.packageCount() < debs.size()) {
      List<Deb> versions = debs.get(builder.packageCount()).siblings();
      long rank = 0;
      for (int i = 0; i < versions.size(); i++) {
        rank = Math.max(rank + 1, versions.get(i).listing().rank());
        builder.add(names, rank);
      }
      names++;
    }
    for (NameOffers name : byName.all) {
      if (name.providers().size() >= OffersBuilder.GROUP_SIZE) {
        name.group = names++;
        builder.group(
            name.group,
            name.providers().stream()
                .mapToInt(provider -> provider.deb().id())
                .distinct()
                .toArray());
      }
    }
    return builder.build(names);
  }

  public String nativeArchitecture() {
    return setUp.own();
  }

  public boolean isNative(Deb deb) {
    return deb.architecture().equals(nativeArchitecture());
  }

  public Architectures setUp() {
    return setUp;
  }

  public Set<String> architectures() {
    return Collections.unmodifiableSet(architectures);
  }

  /** Whether some package {@linkplain Deb#isNotAutomatic is not automatic}. */
  public boolean hasNotAutomatic() {
    return hasNotAutomatic;
  }

  public Offers offers() {
    return offers;
  }

  public Deb deb(int id) {
    return debs.get(id);
  }

  public List<Deb> debs() {
    return Collections.unmodifiableList(debs);
  }

  public List<Deb> debs(int[] ids) {
    List<Deb> found = new ArrayList<>(ids.length);
    for (int id : ids) {
      found.add(debs.get(id));
    }
    return found;
  }

  public List<Deb> installed() {
    return Collections.unmodifiableList(installed);
  }

  /** The installed libraries that were built from a source package. */
  public List<Deb> installedLibrariesOf(String source) {
    return installedLibraries.getOrDefault(source, List.of());
  }

  public Installation installation() {
    BitSet members = new BitSet();
    installed.forEach(deb -> members.set(deb.id()));
    return new Installation(members);
  }

  /** The id of a package's name and architecture, which its siblings share. */
  public int nameOf(Deb deb) {
    return offers.nameOf(deb.id());
  }

  public Identity identity(Deb deb) {
    return identity(deb.listing());
  }

  /** The name as people write it, which has the architecture only if that is foreign. */
  public String shortName(Deb deb) {
    return identity(deb).shortName();
  }

  public Identity identity(Listing listing) {
    return listing.identity(nativeArchitecture());
  }

  /** The names that packages have or provide. */
  public Iterable<String> allNames() {
    return Lists.transform(byName.all, offered -> offered.name);
  }

  /** The packages of a name, of all architectures. */
  public List<Deb> named(String name) {
    return offersOf(name).own();
  }

  /** The versions of a name for one architecture, lowest first. */
  public List<Deb> versionsOf(String name, String architecture) {
    for (List<Deb> siblings : byArchitecture(name)) {
      if (siblings.get(0).architecture().equals(architecture)) {
        return siblings;
      }
    }
    return List.of();
  }

  /** The packages of the same name for other architectures. */
  public List<Deb> twins(Deb deb) {
    if (architectures.size() == 1) {
      return List.of();
    }
    List<Deb> twins = new ArrayList<>(1);
    for (List<Deb> siblings : byArchitecture(deb.name())) {
      if (!siblings.get(0).isSiblingOf(deb)) {
        twins.addAll(siblings);
      }
    }
    return twins;
  }

  /** The packages of a name, with a list of siblings for each architecture. */
  List<List<Deb>> byArchitecture(String name) {
    List<Deb> named = named(name);
    List<List<Deb>> lists = new ArrayList<>(1);
    for (int i = 0; i < named.size(); i += named.get(i).siblings().size()) {
      lists.add(named.get(i).siblings());
    }
    return lists;
  }

  /** The groups of offers that the providers of some names form. */
  public List<Integer> groups(List<Atom> atoms) {
    List<Integer> groups = new ArrayList<>(0);
    for (Atom atom : atoms) {
      if (offersOf(atom.name()).group != Universe.NO_NAME) {
        groups.add(offersOf(atom.name()).group);
      }
    }
    return groups;
  }

  public NameOffers offersOf(String name) {
    return byName.get(name);
  }

  /** The packages that have or provide a name, whatever their version and architecture. */
  public List<Deb> offering(String name) {
    List<Deb> offering = new ArrayList<>(named(name));
    for (NameOffers.Provider provider : offersOf(name).providers()) {
      offering.add(provider.deb());
    }
    return offering;
  }

  public Candidates candidates(List<Deb> packages) {
    int[] ids = new int[packages.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = packages.get(i).id();
    }
    return Candidates.of(offers, ids);
  }
}
