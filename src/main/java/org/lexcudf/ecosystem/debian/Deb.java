package org.lexcudf.ecosystem.debian;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.model.Item;
import org.lexcudf.model.Relation;

/** One version of a Debian package for one architecture. */
final class Deb {
  final Stanza stanza;
  final String name;

  /** Packages for "all" count as native. */
  final String architecture;

  final String version;
  final boolean installed;
  final boolean candidate;

  /** The versions of this name and architecture, lowest first, this one among them. */
  List<Deb> siblings = List.of();

  /** The package's id in the universe. */
  int id;

  Deb(Stanza stanza, String nativeArchitecture, boolean installed, boolean candidate) {
    this.stanza = stanza;
    this.name = stanza.text(Key.PACKAGE);
    String written = stanza.text(Key.ARCHITECTURE);
    this.architecture =
        written.equals("all") || written.equals(nativeArchitecture) ? nativeArchitecture : written;
    this.version = stanza.text(Key.VERSION);
    this.installed = installed;
    this.candidate = candidate;
  }

  boolean isMultiArch(String kind) {
    return stanza.text(Key.MULTI_ARCH).equals(kind);
  }

  /** As a request writes it. */
  String qualifiedName() {
    return name + ":" + architecture;
  }

  /** Its CUDF version. */
  int rank() {
    return id - siblings.get(0).id + 1;
  }

  Item item() {
    return new Item(cudfName(name, architecture), Relation.EQUAL, rank());
  }

  @Nullable Deb installedSibling() {
    for (Deb sibling : siblings) {
      if (sibling.installed) {
        return sibling;
      }
    }
    return null;
  }

  /** Such as "libc6%3aamd64", as apt-cudf has it. */
  static String cudfName(String name, String architecture) {
    return Escapes.encode(name) + "%3a" + Escapes.encode(architecture);
  }
}
