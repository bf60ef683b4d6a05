package org.lexcudf.ecosystem.debian.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.control.Atom;

/**
 * What a source package needs in one build, once architectures and profiles have been applied.
 *
 * @param version the source's, which a debian/control file does not state
 * @param hostArchitecture the one that its unqualified dependencies are for
 * @param ban why it cannot be built for that architecture at all, or null
 */
public record BuildNeeds(
    String version,
    String hostArchitecture,
    List<Dependency> depends,
    List<Atom> conflicts,
    DebianOrigin.@Nullable OtherHosts ban) {
  /** The prefix that sets a source package apart from a binary package of the same name. */
  public static final String PREFIX = "src:";

  /** One build dependency. */
  public record Dependency(List<Atom> alternatives, DebianOrigin.Dependency.Kind kind) {}
}
