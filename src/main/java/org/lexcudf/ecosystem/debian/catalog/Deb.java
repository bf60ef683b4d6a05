package org.lexcudf.ecosystem.debian.catalog;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;

/**
 * One version of a Debian package for one architecture, in a {@link Catalog}. It is immutable. The
 * versions of one name and architecture are <em>siblings</em>.
 */
public final class Deb {
  private final int id;
  private final Listing listing;

  /** It is null for a package that has no other version, as most have not. */
  private final @Nullable Siblings siblings;

  private Deb(int id, Listing listing, @Nullable Siblings siblings) {
    this.id = id;
    this.listing = listing;
    this.siblings = siblings;
  }

  /** What siblings have in common. */
  private static final class Siblings {
    final List<Deb> versions;
    final @Nullable Deb installed;
    final @Nullable Deb candidate;

    Siblings(List<Listing> listings, int firstId) {
      Deb[] debs = new Deb[listings.size()];
      Deb lowestInstalled = null;
      Deb lowestCandidate = null;
      for (int i = listings.size() - 1; i >= 0; i--) {
        debs[i] = new Deb(firstId + i, listings.get(i), this);
        lowestInstalled = debs[i].isInstalled() ? debs[i] : lowestInstalled;
        lowestCandidate = debs[i].isCandidate() ? debs[i] : lowestCandidate;
      }
      versions = List.of(debs);
      installed = lowestInstalled;
      candidate = lowestCandidate;
    }
  }

  /** Makes siblings with consecutive ids. The listings are in ascending order of version. */
  static List<Deb> siblingsOf(List<Listing> listings, int firstId) {
    return listings.size() > 1
        ? new Siblings(listings, firstId).versions
        : List.of(new Deb(firstId, listings.get(0), null));
  }

  /** The package's id in the universe. */
  public int id() {
    return id;
  }

  public Listing listing() {
    return listing;
  }

  public Stanza stanza() {
    return listing.stanza();
  }

  public String name() {
    return listing.name();
  }

  public String architecture() {
    return listing.architecture();
  }

  public String version() {
    return listing.version();
  }

  public boolean isInstalled() {
    return listing.state().installed();
  }

  public boolean isSource() {
    return listing.isSource();
  }

  public boolean isManual() {
    return isInstalled() && !listing.state().automatic();
  }

  /** Whether it is the version that apt would choose. */
  public boolean isCandidate() {
    return listing.candidate();
  }

  /** Whether it is no candidate, and only in NotAutomatic suites, such as experimental. */
  public boolean isNotAutomatic() {
    return !isCandidate()
        && listing.release() != null
        && listing.releasePin() == Release.NOT_AUTOMATIC_PIN;
  }

  /** A hold is on a name, though dpkg notes it on the installed version alone. */
  public boolean isOnHold() {
    Deb current = installedSibling();
    return listing.state().held() || (current != null && current.listing.state().held());
  }

  /** Whether apt takes it for Essential, though its own stanza may not say so. */
  public boolean isEssential() {
    return listing.standing().essential();
  }

  /** Before 2.9.22, apt swaps "required" and "important" in a scenario, so they count alike. */
  public boolean hasTopPriority() {
    return stanza().is(Key.PRIORITY, "required") || stanza().is(Key.PRIORITY, "important");
  }

  public boolean isLibrary() {
    String section = listing.section();
    return section.equals("libs") || section.equals("oldlibs");
  }

  /** A number that is higher for a provider that apt likes better. */
  public int priority() {
    if (isEssential()) {
      return 4;
    } else if (hasTopPriority()) {
      return 3;
    } else if (stanza().is(Key.PRIORITY, "standard")) {
      return 2;
    }
    // apt takes a priority that it does not know for "extra".
    return !stanza().has(Key.PRIORITY) || stanza().is(Key.PRIORITY, "optional") ? 1 : 0;
  }

  /** Whether it has or provides a name. */
  public boolean offers(String name) {
    return name().equals(name) || Atom.mentions(stanza().atoms(Key.PROVIDES), name);
  }

  /** A package for all architectures cannot be "same", so apt ignores that. */
  public boolean isMultiArch(String kind) {
    return stanza().is(Key.MULTI_ARCH, kind)
        && !(kind.equals("same") && stanza().is(Key.ARCHITECTURE, "all"));
  }

  /** The versions of this name and architecture, lowest first, this one among them. */
  public List<Deb> siblings() {
    return siblings == null ? List.of(this) : siblings.versions;
  }

  public List<Integer> siblingIds() {
    return siblings().stream().map(Deb::id).toList();
  }

  public boolean isSiblingOf(Deb other) {
    return siblings == null ? this == other : siblings == other.siblings;
  }

  public @Nullable Deb installedSibling() {
    if (siblings == null) {
      return isInstalled() ? this : null;
    }
    return siblings.installed;
  }

  public @Nullable Deb candidateSibling() {
    if (siblings == null) {
      return isCandidate() ? this : null;
    }
    return siblings.candidate;
  }

  /** The version by which apt compares its package with others. */
  Deb foremostSibling() {
    return requireNonNullElse(
        candidateSibling(), requireNonNullElse(installedSibling(), Iterables.getLast(siblings())));
  }

  @Override
  public String toString() {
    return listing.qualifiedName() + " " + version();
  }
}
