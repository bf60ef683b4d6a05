package org.lexcudf.ecosystem.debian;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Escapes;

/** One version of a Debian package for one architecture. */
final class Deb {
  /** What dpkg and apt know of it on the system. */
  record State(boolean installed, boolean automatic, boolean held) {
    static final State ABSENT = new State(false, false, false);
  }

  private static final int INSTALLED_PIN = 100;

  final Stanza stanza;
  final String name;

  /** Packages for "all" count as native. */
  final String architecture;

  final String version;
  final boolean installed;
  final State state;

  /**
   * Whether it is the version that apt would choose. The catalog decides that for package lists.
   */
  boolean candidate;

  /** Whether a package list has it too, besides the status file. */
  boolean listed;

  /** The versions of this name and architecture, lowest first, this one among them. */
  List<Deb> siblings = List.of();

  /** The package's id in the universe. */
  int id;

  /** The id of its name there. */
  int nameId;

  /** The lowest of its siblings. */
  Deb eldest = this;

  // Threads may race to fill these, but with equal values.
  @Nullable List<Need> depends;
  @Nullable List<Need> recommends;
  private @Nullable String cudfName;
  private int standing = -1;

  Deb(Stanza stanza, String nativeArchitecture, State state) {
    requireIdentity(stanza);
    this.stanza = stanza;
    this.name = stanza.text(Key.PACKAGE);
    boolean isNative =
        stanza.is(Key.ARCHITECTURE, "all") || stanza.is(Key.ARCHITECTURE, nativeArchitecture);
    this.architecture = isNative ? nativeArchitecture : stanza.text(Key.ARCHITECTURE);
    this.version = stanza.text(Key.VERSION);
    this.state = state;
    this.installed = state.installed();
    this.candidate = stanza.flag(Key.CANDIDATE);
  }

  static void requireIdentity(Stanza stanza) {
    stanza.require(Key.PACKAGE);
    stanza.require(Key.VERSION);
    stanza.require(Key.ARCHITECTURE);
  }

  /** A copy that is in no catalog yet. */
  Deb in(State other) {
    return new Deb(stanza, architecture, other);
  }

  /** Whether apt has said what its pinning makes of it. */
  boolean isPinned() {
    return stanza.has(Key.ID);
  }

  /** A hold is on a name, though dpkg notes it on the installed version alone. */
  boolean isOnHold() {
    Deb current = installedSibling();
    return state.held() || (current != null && current.state.held());
  }

  boolean isManual() {
    return installed && !state.automatic();
  }

  /** Before 2.9.22, apt swaps "required" and "important" in a scenario, so they count alike. */
  boolean hasTopPriority() {
    return stanza.is(Key.PRIORITY, "required") || stanza.is(Key.PRIORITY, "important");
  }

  /** Higher for a provider that apt likes better. */
  int standing() {
    if (standing < 0) {
      standing =
          stanza.flag(Key.ESSENTIAL)
              ? 4
              : hasTopPriority()
                  ? 3
                  : stanza.is(Key.PRIORITY, "standard")
                      ? 2
                      : stanza.is(Key.PRIORITY, "extra") ? 0 : 1;
    }
    return standing;
  }

  /** Whether some archive has it, and not just dpkg. */
  boolean isDownloadable() {
    return !(stanza.flag(Key.INSTALLED) || stanza.has(Key.STATUS))
        || listed
        || stanza.has(Key.RELEASE)
        || stanza.number(Key.PIN) > INSTALLED_PIN;
  }

  /** Without its component. */
  String section() {
    String section = stanza.text(Key.SECTION);
    return section.substring(section.lastIndexOf('/') + 1);
  }

  String source() {
    return stanza.has(Key.SOURCE) ? stanza.text(Key.SOURCE).split(" ", -1)[0] : name;
  }

  /** A package list has it in brackets after the source's name, if it is not the package's own. */
  String sourceVersion() {
    String source = stanza.text(Key.SOURCE);
    int open = source.indexOf('(');
    return stanza.has(Key.SOURCE_VERSION)
        ? stanza.text(Key.SOURCE_VERSION)
        : open > 0 && source.endsWith(")")
            ? source.substring(open + 1, source.length() - 1)
            : version;
  }

  @Nullable Deb candidateSibling() {
    for (Deb sibling : siblings) {
      if (sibling.candidate) {
        return sibling;
      }
    }
    return null;
  }

  boolean isSiblingOf(Deb other) {
    return eldest == other.eldest;
  }

  boolean isMultiArch(String kind) {
    return stanza.is(Key.MULTI_ARCH, kind);
  }

  /** As a request writes it. */
  String qualifiedName() {
    return name + ":" + architecture;
  }

  /** Its CUDF version. */
  int rank() {
    return id - eldest.id + 1;
  }

  String cudfName() {
    String known = cudfName;
    known = known != null ? known : cudfName(name, architecture);
    cudfName = known;
    return known;
  }

  @Nullable Deb installedSibling() {
    for (int i = 0; i < siblings.size(); i++) {
      if (siblings.get(i).installed) {
        return siblings.get(i);
      }
    }
    return null;
  }

  /** Such as "libc6%3aamd64", as apt-cudf has it. */
  static String cudfName(String name, String architecture) {
    return Escapes.encode(name) + "%3a" + Escapes.encode(architecture);
  }
}
