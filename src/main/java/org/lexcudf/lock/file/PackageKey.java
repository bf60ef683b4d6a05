package org.lexcudf.lock.file;

import java.util.Comparator;
import org.lexcudf.model.Identity;

/**
 * What a lock calls a package.
 *
 * @param architecture as its file has it, such as "all"; empty if the format has none
 */
public record PackageKey(String name, String architecture, String version)
    implements Comparable<PackageKey> {
  /** This is how Debian's own files mark a source package. */
  public static final String SOURCE_ARCHITECTURE = "source";

  private static final Comparator<PackageKey> ORDER =
      Comparator.comparing(PackageKey::name)
          .thenComparing(PackageKey::architecture)
          .thenComparing(PackageKey::version);

  public boolean isSource() {
    return architecture.equals(SOURCE_ARCHITECTURE);
  }

  /** The key of the package's name, which all its versions share. */
  public PackageKey withoutVersion() {
    return new PackageKey(name, architecture, "");
  }

  /** The package on a machine of the native architecture. */
  public Identity identity(String own) {
    String effective = architecture.equals("all") || isSource() ? own : architecture;
    return new Identity(name, effective, !effective.equals(own), version);
  }

  @Override
  public int compareTo(PackageKey other) {
    return ORDER.compare(this, other);
  }
}
