package org.lexcudf.ecosystem.debian.catalog;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.model.parts.Identity;

/**
 * One stanza's package, before it has a place in a {@link Catalog}.
 *
 * @param architecture the native one for a package that is for "all"
 * @param standing as a scenario says; that of any other listing is the usual one until it is pinned
 * @param rank its CUDF version in an earlier catalog, which it keeps though lower versions have
 *     gone; or 0
 * @param release that of its list, or null if it comes from dpkg or from a scenario
 * @param repeats the same build as other files have it
 * @param build null unless it is a source package
 */
public record Listing(
    Stanza stanza,
    String name,
    String architecture,
    State state,
    Standing standing,
    int rank,
    @Nullable Release release,
    List<Listing> repeats,
    @Nullable BuildNeeds build) {
  /** apt gives this priority to a version that only dpkg's status file has. */
  public static final int INSTALLED_PIN = 100;

  /** What apt calls the architecture of a stanza that has none. No system is set up for it. */
  public static final String NO_ARCHITECTURE = "none";

  /**
   * What dpkg and apt know of a package on the system.
   *
   * @param vanished whether it only stands for a locked version that is no longer listed
   */
  public record State(boolean installed, boolean automatic, boolean held, boolean vanished) {
    public static final State ABSENT = new State(false, false, false);

    public State(boolean installed, boolean automatic, boolean held) {
      this(installed, automatic, held, false);
    }

    public State onHold() {
      return new State(installed, automatic, true, vanished);
    }
  }

  /**
   * Decodes a stanza's name and architecture. apt and dpkg read the name in lower case, and dpkg
   * takes a package without an architecture for a native one.
   *
   * @throws InputException if it lacks a name or a version, or the architecture has a colon
   */
  public static Listing of(
      Stanza stanza, String nativeArchitecture, State state, @Nullable Release release) {
    stanza.require(Key.PACKAGE);
    stanza.require(Key.VERSION);
    String architecture;
    if (stanza.is(Key.ARCHITECTURE, "all") || stanza.is(Key.ARCHITECTURE, nativeArchitecture)) {
      architecture = nativeArchitecture;
    } else if (stanza.says(Key.ARCHITECTURE)) {
      architecture = stanza.text(Key.ARCHITECTURE);
    } else {
      architecture = release == null ? nativeArchitecture : NO_ARCHITECTURE;
    }
    if (architecture.indexOf(':') >= 0) {
      throw stanza.error(Key.ARCHITECTURE, "an architecture must not have a colon");
    }
    boolean isFromApt = stanza.has(Key.ID);
    String name =
        isFromApt ? stanza.text(Key.PACKAGE) : Ascii.toLowerCase(stanza.text(Key.PACKAGE));
    Standing standing = isFromApt ? Standing.of(stanza) : Standing.USUAL;
    return new Listing(stanza, name, architecture, state, standing, 0, release, List.of(), null);
  }

  public Listing with(State other) {
    return new Listing(stanza, name, architecture, other, standing, rank, release, repeats, build);
  }

  public Listing with(Standing other) {
    return new Listing(stanza, name, architecture, state, other, rank, release, repeats, build);
  }

  public Listing withRank(int fixed) {
    return new Listing(stanza, name, architecture, state, standing, fixed, release, repeats, build);
  }

  public boolean candidate() {
    return standing.candidate();
  }

  public int pin() {
    return standing.pin();
  }

  /** The package as it counts when another file has the same build too. */
  Listing mergedWith(Listing repeat) {
    List<Listing> copies = copies();
    for (Listing copy : repeat.copies()) {
      if (copies.stream().noneMatch(copy::hasSameOriginAs)) {
        copies.add(copy);
      }
    }
    State merged = state.equals(State.ABSENT) || repeat.state.installed() ? repeat.state : state;
    List<Listing> others = List.copyOf(copies.subList(1, copies.size()));
    return new Listing(stanza, name, architecture, merged, standing, rank, release, others, build);
  }

  /** A repeat from the same kind of file and the same release adds nothing, and is not kept. */
  private boolean hasSameOriginAs(Listing other) {
    return Objects.equals(release, other.release) && isFromApt() == other.isFromApt();
  }

  /** This listing, and then its repeats. */
  public List<Listing> copies() {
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
  public List<Atom> conflicts() {
    return build == null ? stanza.conflicts() : build.conflicts();
  }

  /** The priority that the Release files give the version, whatever pin a scenario states. */
  public int releasePin() {
    int pin = state.installed() ? INSTALLED_PIN : 0;
    for (Listing copy : copies()) {
      if (!copy.isFromDpkg()) {
        pin = Math.max(pin, copy.release == null ? Release.USUAL_PIN : copy.release.pin());
      }
    }
    return pin;
  }

  /** Whether its stanza is one of dpkg's status file. */
  public boolean isFromDpkg() {
    return release == null && !isFromApt();
  }

  /** Whether it comes from a scenario, in which apt says what its pinning makes of each version. */
  public boolean isFromApt() {
    return stanza.has(Key.ID);
  }

  /** Whether some archive has it, and not just dpkg. */
  public boolean isDownloadable() {
    if (!isFromApt()) {
      return release != null;
    }
    return !stanza.flag(Key.INSTALLED)
        || stanza.has(Key.RELEASE)
        || stanza.number(Key.PIN) > INSTALLED_PIN
        || repeats.stream().anyMatch(repeat -> repeat.release != null);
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
    String listed = stanza.is(Key.ARCHITECTURE, "all") ? "all" : architecture;
    return new Identity(
        name,
        isSource() ? "source" : listed,
        version(),
        architecture,
        !architecture.equals(nativeArchitecture));
  }
}
