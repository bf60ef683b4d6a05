package org.lexcudf.ecosystem.debian.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.lock.PackageKey;
import org.lexcudf.model.Identity;

/**
 * One stanza's package, before it has a place in a {@link Catalog}.
 *
 * @param architecture the native one for a package that is for "all"
 * @param candidate whether apt has said that it would choose this version
 * @param rank its CUDF version in an earlier catalog, which it keeps though lower versions have
 *     gone; or 0
 * @param release that of its list, or null if that is not known
 * @param repeats the same version as other files have it
 * @param build null unless it is a source package
 */
public record Listing(
    Stanza stanza,
    String name,
    String architecture,
    State state,
    boolean candidate,
    int rank,
    @Nullable Release release,
    List<Listing> repeats,
    @Nullable BuildNeeds build) {
  /** apt gives this priority to a version that only dpkg's status file has. */
  private static final int INSTALLED_PIN = 100;

  private static final List<Key> DECISIVE_FIELDS =
      List.of(
          Key.PRE_DEPENDS,
          Key.DEPENDS,
          Key.RECOMMENDS,
          Key.CONFLICTS,
          Key.BREAKS,
          Key.REPLACES,
          Key.PROVIDES,
          Key.MULTI_ARCH,
          Key.ESSENTIAL,
          Key.BUILD_DEPENDS,
          Key.BUILD_DEPENDS_ARCH,
          Key.BUILD_DEPENDS_INDEP,
          Key.BUILD_CONFLICTS,
          Key.BUILD_CONFLICTS_ARCH,
          Key.BUILD_CONFLICTS_INDEP);

  /** What dpkg and apt know of a package on the system. */
  public record State(boolean installed, boolean automatic, boolean held) {
    public static final State ABSENT = new State(false, false, false);
  }

  /** The listing of a stanza whose release is not known. */
  public static Listing of(Stanza stanza, String nativeArchitecture, State state) {
    return of(stanza, nativeArchitecture, state, null);
  }

  /**
   * Decodes a stanza's name and architecture.
   *
   * @throws InputException if it lacks one or a version, or the architecture has a colon
   */
  public static Listing of(
      Stanza stanza, String nativeArchitecture, State state, @Nullable Release release) {
    requireIdentity(stanza);
    String name = stanza.text(Key.PACKAGE);
    boolean isNative =
        stanza.is(Key.ARCHITECTURE, "all") || stanza.is(Key.ARCHITECTURE, nativeArchitecture);
    String architecture = isNative ? nativeArchitecture : stanza.text(Key.ARCHITECTURE);
    if (architecture.indexOf(':') >= 0) {
      throw stanza.error(Key.ARCHITECTURE, "an architecture must not have a colon");
    }
    return new Listing(
        stanza, name, architecture, state, stanza.flag(Key.CANDIDATE), 0, release, List.of(), null);
  }

  public static void requireIdentity(Stanza stanza) {
    stanza.require(Key.PACKAGE);
    stanza.require(Key.VERSION);
    stanza.require(Key.ARCHITECTURE);
  }

  public Listing with(State other) {
    return new Listing(stanza, name, architecture, other, candidate, rank, release, repeats, build);
  }

  public Listing withCandidacy(boolean isCandidate) {
    return new Listing(
        stanza, name, architecture, state, isCandidate, rank, release, repeats, build);
  }

  public Listing withRank(int fixed) {
    return new Listing(
        stanza, name, architecture, state, candidate, fixed, release, repeats, build);
  }

  /**
   * The first field that bears on a plan, and that says something else in a repeat of the version.
   */
  Optional<Key> firstDifferenceFrom(Listing repeat) {
    return DECISIVE_FIELDS.stream()
        .filter(key -> !stanza.saysTheSame(key, repeat.stanza))
        .findFirst();
  }

  /** The package as it counts when another file has the same version too. */
  Listing mergedWith(Listing repeat) {
    List<Listing> copies = copies();
    for (Listing copy : repeat.copies()) {
      if (copies.stream().noneMatch(copy::hasSameOriginAs)) {
        copies.add(copy);
      }
    }
    return new Listing(
        stanza,
        name,
        architecture,
        state,
        candidate || repeat.candidate,
        rank,
        release,
        List.copyOf(copies.subList(1, copies.size())),
        build);
  }

  /** A repeat from the same kind of file and the same release adds nothing, and is not kept. */
  private boolean hasSameOriginAs(Listing other) {
    return Objects.equals(release, other.release)
        && isFromDpkg() == other.isFromDpkg()
        && isFromApt() == other.isFromApt();
  }

  /** This listing, and then its repeats. */
  List<Listing> copies() {
    List<Listing> copies = new ArrayList<>(1 + repeats.size());
    copies.add(this);
    copies.addAll(repeats);
    return copies;
  }

  /** It is decoded each time, since keeping it would take more memory than the listing itself. */
  public String version() {
    return build == null ? stanza.text(Key.VERSION) : build.version();
  }

  public boolean isSource() {
    return build != null;
  }

  /** What it cannot be installed or, for a source, be built with. */
  List<Atom> conflicts() {
    return build == null ? stanza.conflicts() : build.conflicts();
  }

  /**
   * The priority that the Release files give the version. apt's own pins in a scenario play no
   * part.
   */
  public int releasePin() {
    int pin = state.installed() ? INSTALLED_PIN : 0;
    for (Listing copy : copies()) {
      if (copy.release != null) {
        pin = Math.max(pin, copy.release.pin());
      } else if (!copy.isFromDpkg() || !state.installed()) {
        pin = Math.max(pin, Release.USUAL_PIN);
      }
    }
    return pin;
  }

  private boolean isFromDpkg() {
    return stanza.flag(Key.INSTALLED) || stanza.has(Key.STATUS);
  }

  /** Whether it comes from a scenario, in which apt says what its pinning makes of each version. */
  public boolean isFromApt() {
    return stanza.has(Key.ID);
  }

  /** Whether some archive has it, and not just dpkg. */
  public boolean isDownloadable() {
    return !isFromDpkg()
        || !repeats.isEmpty()
        || stanza.has(Key.RELEASE)
        || stanza.number(Key.PIN) > INSTALLED_PIN;
  }

  /** The section without its component, such as "libs" for "non-free/libs". */
  public String section() {
    String section = stanza.text(Key.SECTION);
    return section.substring(section.lastIndexOf('/') + 1);
  }

  public String source() {
    return stanza.has(Key.SOURCE) ? stanza.text(Key.SOURCE).split(" ", -1)[0] : name;
  }

  /** A package list has it in brackets after the source's name, if it is not the package's own. */
  public String sourceVersion() {
    if (stanza.has(Key.SOURCE_VERSION)) {
      return stanza.text(Key.SOURCE_VERSION);
    }
    String source = stanza.text(Key.SOURCE);
    int open = source.indexOf('(');
    return open > 0 && source.endsWith(")")
        ? source.substring(open + 1, source.length() - 1)
        : version();
  }

  /** The name as a scenario's request writes it, such as "libc6:amd64". */
  public String qualifiedName() {
    return name + ":" + architecture;
  }

  public Identity identity(String nativeArchitecture) {
    return new Identity(name, architecture, !architecture.equals(nativeArchitecture), version());
  }

  /** What a lock calls it. */
  public PackageKey key() {
    return new PackageKey(
        name,
        isSource() ? PackageKey.SOURCE_ARCHITECTURE : stanza.text(Key.ARCHITECTURE),
        version());
  }
}
