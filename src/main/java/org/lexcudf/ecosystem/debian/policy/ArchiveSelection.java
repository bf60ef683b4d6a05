package org.lexcudf.ecosystem.debian.policy;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.Archive;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianNaming;
import org.lexcudf.ecosystem.debian.archive.Platform;
import org.lexcudf.ecosystem.debian.archive.Sketcher;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Versions;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.Essentials;
import org.lexcudf.ecosystem.naming.AptWords;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Request;

/**
 * A system's packages as an archive's maintainer sees them. Pinning and holds play no part, and the
 * native Essential packages are always installed.
 */
final class ArchiveSelection {
  private ArchiveSelection() {}

  static Archive ofPackages(AptPolicy policy) {
    Set<String> surveyed = policy.system().surveyed().architectures();
    Predicate<Listing> counts =
        listing ->
            !listing.isSource()
                && (surveyed.isEmpty()
                    ? !listing.architecture().equals(Listing.NO_ARCHITECTURE)
                    : surveyed.contains(listing.architecture()));
    return of(selection(policy, counts), false);
  }

  /** A build has only the native architecture and the one that it is for. */
  static Archive ofSources(AptPolicy policy) {
    Platform platform = policy.system().platform();
    if (policy.system().listings().stream().noneMatch(Listing::isSource)) {
      throw new InputException(
          "there is no source package to check; give a Sources file, a .dsc or a debian/control");
    }
    List<String> architectures = List.of(platform.architecture(), platform.hostArchitecture());
    return of(selection(policy, listing -> architectures.contains(listing.architecture())), true);
  }

  /** Both builds of a version are judged if their relations differ. A scenario's stay apart. */
  private static boolean supersedes(Listing later, Listing earlier, AptSystem system) {
    return !later.isFromApt()
        && Versions.areAlike(earlier, later)
        && (earlier.isFromApt()
            || system.surveyed().background().contains(earlier.stanza())
            || Versions.differingRelation(earlier, later).isEmpty());
  }

  private static DebianArchive selection(AptPolicy policy, Predicate<Listing> counts) {
    AptSystem system = policy.system();
    List<Listing> chosen = new ArrayList<>(system.listings().size());
    for (Listing listing : Iterables.filter(system.listings(), counts::test)) {
      if (listing.state().vanished()) {
        continue;
      } else if (!chosen.isEmpty() && supersedes(listing, chosen.get(chosen.size() - 1), system)) {
        chosen.remove(chosen.size() - 1);
      }
      chosen.add(listing);
    }
    Catalog catalog = policy.catalog();
    Architectures architectures = system.architectures();
    boolean isSame =
        chosen.size() == catalog.debs().size()
            && chosen.size() == system.listings().size()
            && (system.options().ofScenario()
                || catalog.architectures().stream().allMatch(architectures::isConfigured));
    if (!isSame) {
      catalog =
          new Catalog(
              chosen,
              system.options().ofScenario()
                  ? architectures
                  : new Architectures(architectures.own(), List.of(), false));
    }
    return isSame && policy.packages().hidden().isEmpty()
        ? policy.packages()
        : new DebianArchive(catalog, HiddenVersions.none(catalog));
  }

  private static Archive of(DebianArchive archive, boolean aboutSources) {
    BitSet subjects = new BitSet();
    BitSet skipped = new BitSet();
    for (Deb deb : archive.catalog().debs()) {
      BuildNeeds build = deb.listing().build();
      subjects.set(deb.id(), deb.isSource() == aboutSources);
      skipped.set(deb.id(), build != null && build.ban() != null);
    }
    Universe universe = AptPolicy.plainUniverse(archive);
    Ecosystem ecosystem =
        LiteralPolicy.ecosystem(
            universe, new DebianNaming(universe, archive, aboutSources, AptWords::unhold));
    Request request = Request.EMPTY.demanding(Essentials.ofAnyVersion(archive.catalog()));
    return new Archive(
        new Document(ecosystem, request),
        aboutSources,
        subjects,
        skipped,
        new BitSet(),
        Optional.of((threads, stop) -> Sketcher.sketch(archive, threads, stop)));
  }
}
