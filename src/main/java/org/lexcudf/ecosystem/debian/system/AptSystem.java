package org.lexcudf.ecosystem.debian.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.ecosystem.debian.archive.BuildSettings;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.Platform;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.ecosystem.debian.settings.Priorities;
import org.lexcudf.ecosystem.naming.AptWords;
import org.lexcudf.ecosystem.naming.Instruction;

/**
 * A Debian system: what is known of its packages, and how its apt is set up. A scenario says all of
 * this at once; package lists, dpkg's status file and a root's settings say it between them.
 *
 * @param listings every package of the files {@linkplain Versions#sorted in order}, whether or not
 *     pinning hides it
 * @param build what the source packages among the listings were read for
 */
public record AptSystem(
    List<Listing> listings,
    Architectures architectures,
    Surveyed surveyed,
    SolverOptions options,
    AptSettings settings,
    Pinning pinning,
    Start start,
    BuildSettings build) {
  /**
   * What an archive's check looks at.
   *
   * @param architectures those of its packages, or none for all
   * @param background the stanzas that give way to another build of their version
   */
  public record Surveyed(Set<String> architectures, Set<Stanza> background) {
    public static final Surveyed ALL = new Surveyed(Set.of(), Set.of());
  }

  /** What says which packages are installed. */
  public enum Start {
    /** A system whose automatic packages are known. */
    MARKED,
    /** A system whose apt has marked no package as automatic. */
    UNMARKED,
    /** A system whose marks are not known. All its packages count as manual. */
    MARKS_ELSEWHERE,
    LOCK
  }

  public AptSystem with(SolverOptions others) {
    return new AptSystem(
        listings, architectures, surveyed, others, settings, pinning, start, build);
  }

  public AptSystem withLoosePinning() {
    return with(options.withLoosePinning());
  }

  public AptSystem with(Architectures others) {
    return new AptSystem(listings, others, surveyed, options, settings, pinning, start, build);
  }

  /** The candidates follow only once it is {@link #pinned}. */
  public AptSystem with(Pinning other) {
    return new AptSystem(listings, architectures, surveyed, options, settings, other, start, build);
  }

  public AptSystem withListings(List<Listing> others) {
    return new AptSystem(others, architectures, surveyed, options, settings, pinning, start, build);
  }

  /** The same system, with the pins and the candidates that apt would work out. */
  public AptSystem pinned() {
    return withListings(Standings.of(this));
  }

  public Priorities priorities() {
    return new Priorities(pinning.preferences(), pinning.targetRelease(), architectures.own());
  }

  public Platform platform() {
    return new Platform(architectures.own(), build);
  }

  /** What takes the hold off a name. */
  public Instruction releasing(String held) {
    return start == Start.LOCK ? Instruction.option("--drop", held) : AptWords.unhold(held);
  }

  /** Whether it is of package lists whose pins only rank the versions, as for judging an answer. */
  public boolean allowsAnyVersion() {
    return !options.strictPinning() && !options.ofScenario();
  }

  /** Whether pinning keeps a version from being installed. */
  boolean pinsOut(Listing listing) {
    return !listing.candidate()
        && !listing.state().installed()
        && !listing.isSource()
        && (options.strictPinning() || listing.pin() < 0)
        && !pinning.allowed().contains(listing.stanza());
  }

  /** As under apt, what is installed may be upgraded though its architecture is not set up. */
  public boolean lacksArchitectureOf(Deb deb) {
    return !options.ofScenario()
        && !architectures.isConfigured(deb.architecture())
        && deb.installedSibling() == null;
  }

  public DebianArchive archive() {
    if (!options.ofScenario()) {
      return archive(new Catalog(listings, architectures));
    }
    List<Listing> visible = new ArrayList<>(listings.size());
    List<Listing> hidden = new ArrayList<>();
    for (Listing listing : listings) {
      (pinsOut(listing) ? hidden : visible).add(listing);
    }
    Catalog catalog = new Catalog(visible, architectures);
    return new DebianArchive(catalog, new HiddenVersions(catalog, new BitSet(), hidden));
  }

  /** The same for package lists whose catalog has been made already. */
  public DebianArchive archive(Catalog catalog) {
    BitSet hidden = new BitSet();
    for (Deb deb : catalog.debs()) {
      if (pinsOut(deb.listing()) || lacksArchitectureOf(deb)) {
        hidden.set(deb.id());
      }
    }
    return new DebianArchive(catalog, new HiddenVersions(catalog, hidden, List.of()));
  }
}
