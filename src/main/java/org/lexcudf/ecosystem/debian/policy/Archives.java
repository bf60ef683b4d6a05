package org.lexcudf.ecosystem.debian.policy;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.debian.archive.BuildNeeds;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianNaming;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.archive.Sketcher;
import org.lexcudf.model.Platform;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;

/**
 * A system's packages as an archive's maintainer sees them. Pinning and holds play no part, and the
 * native Essential packages are always installed.
 */
final class Archives {
  private Archives() {}

  static Policy.Archive ofPackages(AptPolicy policy) {
    return of(selection(policy, listing -> !listing.isSource()), false);
  }

  /** A build has only the native architecture and the one that it is for. */
  static Policy.Archive ofSources(AptPolicy policy) {
    Platform platform = policy.system().platform();
    if (policy.system().listings().stream().noneMatch(Listing::isSource)) {
      throw new InputException(
          "there is no source package to check; give a Sources file, a .dsc or a debian/control");
    }
    List<String> architectures = List.of(platform.architecture(), platform.hostArchitecture());
    return of(selection(policy, listing -> architectures.contains(listing.architecture())), true);
  }

  private static DebianArchive selection(AptPolicy policy, Predicate<Listing> counts) {
    AptSystem system = policy.system();
    List<Listing> chosen = system.listings().stream().filter(counts).toList();
    boolean isSame =
        chosen.size() == system.listings().size() && policy.packages().catalog().hidden().isEmpty();
    return isSame ? policy.packages() : system.withListings(chosen).with(null).archive();
  }

  private static Policy.Archive of(DebianArchive archive, boolean aboutSources) {
    BitSet subjects = new BitSet();
    BitSet skipped = new BitSet();
    for (Deb deb : archive.catalog().debs()) {
      BuildNeeds build = deb.listing().build();
      subjects.set(deb.id(), deb.isSource() == aboutSources);
      skipped.set(deb.id(), build != null && build.ban() != null);
    }
    Universe universe = AptPolicy.plainUniverse(archive);
    Ecosystem ecosystem =
        LiteralPolicy.ecosystem(universe, new DebianNaming(universe, archive, aboutSources));
    Request request = Request.EMPTY.demanding(Essentials.ofAnyVersion(archive.catalog()));
    return new Policy.Archive(
        new Document(ecosystem, request),
        aboutSources,
        subjects,
        skipped,
        new BitSet(),
        Optional.of((threads, stop) -> Sketcher.sketch(archive, threads, stop)));
  }
}
