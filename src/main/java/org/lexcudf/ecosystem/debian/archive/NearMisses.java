package org.lexcudf.ecosystem.debian.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Relation;

/** Finds what offers a name to a package of the architecture, and yet does not meet its need. */
record NearMisses(AtomMatcher matcher, String architecture) {
  /** The atoms are of one name, and all have to hold. */
  List<NearMiss> of(List<Atom> atoms) {
    Catalog catalog = matcher.catalog();
    String name = atoms.get(0).name();
    Set<Deb> meeting = Set.copyOf(matcher.satisfyingAll(architecture, atoms));
    List<NearMiss> misses = new ArrayList<>();
    for (Deb deb : catalog.offering(name)) {
      if (!meeting.contains(deb)) {
        misses.add(miss(deb, atoms));
      }
    }
    for (Listing hidden : catalog.hiddenOffering(name)) {
      boolean wouldDo =
          isWithin(offeredVersions(hidden, name), atoms) && isOfArchitecture(hidden, atoms.get(0));
      misses.add(
          NearMiss.ofHidden(
              hidden.identity(catalog.nativeArchitecture()),
              wouldDo ? NearMiss.Mismatch.PIN : NearMiss.Mismatch.VERSION,
              wouldDo ? Releases.usualNames(hidden).stream().findFirst().orElse("") : ""));
    }
    return misses;
  }

  private static NearMiss miss(Deb deb, List<Atom> atoms) {
    List<String> versions = offeredVersions(deb.listing(), atoms.get(0).name());
    if (isWithin(versions, atoms)) {
      return new NearMiss(deb.id(), NearMiss.Mismatch.ARCHITECTURE, deb.architecture());
    }
    return versions.isEmpty()
        ? new NearMiss(deb.id(), NearMiss.Mismatch.UNVERSIONED)
        : new NearMiss(deb.id(), NearMiss.Mismatch.VERSION, String.join(", ", versions));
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
