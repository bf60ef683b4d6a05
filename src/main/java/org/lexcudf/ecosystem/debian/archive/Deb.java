package org.lexcudf.ecosystem.debian.archive;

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

  private final boolean candidate;

  private Deb(int id, Listing listing, @Nullable Siblings siblings, boolean candidate) {
    this.id = id;
    this.listing = listing;
    this.siblings = siblings;
    this.candidate = candidate;
  }

  /** What siblings have in common. */
  private static final class Siblings {
    final List<Deb> versions;
    final @Nullable Deb installed;
    final @Nullable Deb candidate;

    Siblings(List<Listing> listings, int firstId) {
      int highest = listings.size() - 1;
      boolean isChosenByApt = listings.get(highest).isFromApt();
      int preferred = isChosenByApt ? -1 : preferredIndex(listings);
      Deb[] debs = new Deb[listings.size()];
      Deb lowestInstalled = null;
      Deb lowestCandidate = null;
      for (int i = highest; i >= 0; i--) {
        Listing listing = listings.get(i);
        debs[i] =
            new Deb(
                firstId + i, listing, this, isChosenByApt ? listing.candidate() : i == preferred);
        lowestInstalled = debs[i].isInstalled() ? debs[i] : lowestInstalled;
        lowestCandidate = debs[i].isCandidate() ? debs[i] : lowestCandidate;
      }
      versions = List.of(debs);
      installed = lowestInstalled;
      candidate = lowestCandidate;
    }
  }

  /** As apt does, this takes the highest version of the highest priority that is no downgrade. */
  private static int preferredIndex(List<Listing> ascending) {
    int best = ascending.size() - 1;
    for (int i = best - 1; i >= 0 && !ascending.get(i + 1).state().installed(); i--) {
      if (ascending.get(i).releasePin() > ascending.get(best).releasePin()) {
        best = i;
      }
    }
    return best;
  }

  /** Makes siblings with consecutive ids. The listings are in ascending order of version. */
  static List<Deb> siblingsOf(List<Listing> listings, int firstId) {
    if (listings.size() > 1) {
      return new Siblings(listings, firstId).versions;
    }
    Listing only = listings.get(0);
    return List.of(new Deb(firstId, only, null, !only.isFromApt() || only.candidate()));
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

  /**
   * Whether it is the version that apt would choose. Without Release files, that is the highest.
   */
  public boolean isCandidate() {
    return candidate;
  }

  /**
   * Whether it is no candidate, and only in suites that never upgrade anything, such as
   * experimental.
   */
  public boolean isNotAutomatic() {
    return !candidate && listing.releasePin() == Release.NOT_AUTOMATIC_PIN;
  }

  /** A hold is on a name, though dpkg notes it on the installed version alone. */
  public boolean isOnHold() {
    Deb current = installedSibling();
    return listing.state().held() || (current != null && current.listing.state().held());
  }

  public boolean isEssential() {
    return stanza().flag(Key.ESSENTIAL);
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
    return stanza().is(Key.PRIORITY, "extra") ? 0 : 1;
  }

  /** Whether it has or provides a name. */
  public boolean offers(String name) {
    return name().equals(name) || Atom.mentions(stanza().atoms(Key.PROVIDES), name);
  }

  public boolean isMultiArch(String kind) {
    return stanza().is(Key.MULTI_ARCH, kind);
  }

  /** The versions of this name and architecture, lowest first, this one among them. */
  public List<Deb> siblings() {
    return siblings == null ? List.of(this) : siblings.versions;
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
      return candidate ? this : null;
    }
    return siblings.candidate;
  }

  Deb highestSibling() {
    return siblings().get(siblings().size() - 1);
  }

  @Override
  public String toString() {
    return listing.qualifiedName() + " " + version();
  }
}
