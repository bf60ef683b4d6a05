package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.NearMiss;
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
  /** The atoms are of one name, and all have to hold. */
  List<NearMiss> of(List<Atom> atoms) {
    return of(atoms, listing -> true);
  }

  /** The same among the versions that pass a test. */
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
      misses.add(
          miss(Universe.NO_PACKAGE, hidden.identity(catalog.nativeArchitecture()), hidden, atoms));
    }
    return misses;
  }

  /** Pinning is the reason only for a hidden package that fails in no other way. */
  private NearMiss miss(int pkg, @Nullable Identity hidden, Listing listing, List<Atom> atoms) {
    List<String> versions = offeredVersions(listing, atoms.get(0).name());
    if (!isWithin(versions, atoms)) {
      NearMiss.Mismatch mismatch =
          versions.isEmpty() ? NearMiss.Mismatch.UNVERSIONED : NearMiss.Mismatch.VERSION;
      return new NearMiss(pkg, hidden, mismatch, String.join(", ", versions));
    } else if (!matcher.catalog().setUp().isConfigured(listing.architecture())) {
      return new NearMiss(pkg, hidden, NearMiss.Mismatch.UNCONFIGURED, listing.architecture());
    } else if (isBarredAsNative(listing, atoms.get(0))) {
      return new NearMiss(pkg, hidden, NearMiss.Mismatch.NEVER_NATIVE, "");
    } else if (hidden == null || !isOfArchitecture(listing, atoms.get(0))) {
      return new NearMiss(
          pkg, hidden, NearMiss.Mismatch.ARCHITECTURE, listing.stanza().text(Key.ARCHITECTURE));
    }
    if (listing.standing().displaced()) {
      return new NearMiss(pkg, hidden, NearMiss.Mismatch.DISPLACED, "");
    }
    String suite = Releases.usualNames(listing).stream().findFirst().orElse("");
    return new NearMiss(
        pkg,
        hidden,
        listing.standing().phasing() ? NearMiss.Mismatch.PHASING : NearMiss.Mismatch.PIN,
        suite);
  }

  private boolean isBarredAsNative(Listing listing, Atom atom) {
    return kind.isOfBuild() && AtomMatcher.isBarredAsNative(listing, atom);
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

  private static boolean isWithin(List<String> versions, List<Atom> atoms) {
    return atoms.stream()
        .allMatch(
            atom -> atom.relation() == Relation.ANY || versions.stream().anyMatch(atom::admits));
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
