package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Relation;

/**
 * Finds the packages that have or provide a name, and yet do not meet a dependency on it.
 *
 * @param architecture the one that the dependency is for
 */
public record NearMisses(
    AtomMatcher matcher, String architecture, DebianOrigin.Dependency.Kind kind) {

  /** Looks among the versions that pass a test. The atoms are of one name, and all have to hold. */
  public List<NearMiss> of(List<Atom> atoms, Predicate<Listing> counts) {
    Catalog catalog = matcher.catalog();
    String name = atoms.get(0).name();
    Set<Deb> meeting = new HashSet<>(matcher.satisfying(architecture, atoms.get(0), kind));
    meeting.retainAll(Set.copyOf(matcher.satisfyingAll(architecture, atoms)));
    List<NearMiss> misses = new ArrayList<>();
    for (Deb deb : matcher.hidden().without(catalog.offering(name))) {
      if (!meeting.contains(deb) && counts.test(deb.listing())) {
        misses.add(miss(deb.id(), null, deb.listing(), atoms));
      }
    }
    for (Listing hidden : Iterables.filter(matcher.hidden().offering(name), counts::test)) {
      misses.add(miss(Universe.NO_PACKAGE, catalog.identity(hidden), hidden, atoms));
    }
    return misses;
  }

  /** Pinning is the reason only for a hidden package that fails in no other way. */
  private NearMiss miss(int pkg, @Nullable Identity hidden, Listing listing, List<Atom> atoms) {
    BiFunction<Mismatch, String, NearMiss> by =
        (mismatch, detail) -> new NearMiss(pkg, hidden, mismatch, detail);
    List<String> versions = offeredVersions(listing, atoms.get(0).name());
    Predicate<Atom> isMet =
        atom -> atom.relation() == Relation.ANY || versions.stream().anyMatch(atom::admits);
    if (!atoms.stream().allMatch(isMet)) {
      return by.apply(
          versions.isEmpty() ? Mismatch.UNVERSIONED : Mismatch.VERSION,
          String.join(", ", versions));
    } else if (!matcher.catalog().setUp().isConfigured(listing.architecture())) {
      return by.apply(Mismatch.UNCONFIGURED, listing.architecture());
    } else if (kind.isOfBuild() && AtomMatcher.isBarredAsNative(listing, atoms.get(0))) {
      return by.apply(Mismatch.NEVER_NATIVE, "");
    } else if (hidden == null || !isOfArchitecture(listing, atoms.get(0))) {
      return by.apply(Mismatch.ARCHITECTURE, listing.stanza().text(Key.ARCHITECTURE));
    } else if (listing.standing().displaced()) {
      return by.apply(Mismatch.DISPLACED, "");
    }
    String suite = Releases.usualNames(listing).stream().findFirst().orElse("");
    return by.apply(listing.standing().phasing() ? Mismatch.PHASING : Mismatch.PIN, suite);
  }

  private boolean isOfArchitecture(Listing hidden, Atom atom) {
    return switch (atom.architecture()) {
      case "" ->
          hidden.architecture().equals(architecture)
              || hidden.stanza().is(Key.MULTI_ARCH, "foreign");
      case "any" -> hidden.stanza().is(Key.MULTI_ARCH, "allowed");
      default -> hidden.architecture().equals(matcher.resolve(atom.architecture()));
    };
  }

  /** The versions at which a package has or provides a name. */
  private static List<String> offeredVersions(Listing listing, String name) {
    return Stream.concat(
            Stream.of(listing).filter(own -> own.name().equals(name)).map(Listing::version),
            listing.stanza().atoms(Key.PROVIDES).stream()
                .filter(offer -> offer.name().equals(name) && offer.relation() == Relation.EQUAL)
                .map(Atom::version))
        .distinct()
        .toList();
  }
}
