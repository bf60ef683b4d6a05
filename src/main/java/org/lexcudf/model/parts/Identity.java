package org.lexcudf.model.parts;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a package is called in the file that it was read from. Two are equal if their names,
 * architectures and versions are.
 *
 * @param architecture as the file has it, such as "all"; empty if the format has none
 * @param machine the architecture that it is installed for
 * @param foreign whether that is another than the system's own
 */
public record Identity(
    String name, String architecture, String version, String machine, boolean foreign)
    implements Comparable<Identity> {
  private static final Comparator<Identity> ORDER =
      Comparator.comparing(Identity::name)
          .thenComparing(Identity::architecture)
          .thenComparing(Identity::version);

  public Identity(String name, String version) {
    this(name, "", version, "", false);
  }

  /** Orders by name, then by machine. */
  public int compareNames(Identity other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : machine.compareTo(other.machine);
  }

  /** The name with its machine, such as "libc6:amd64". */
  public String qualifiedName() {
    return machine.isEmpty() ? name : name + ":" + machine;
  }

  /** The name as people write it, which is without the system's own architecture. */
  public String shortName() {
    return foreign ? qualifiedName() : name;
  }

  /** What all its versions share. */
  public Identity withoutVersion() {
    return new Identity(name, architecture, "", machine, foreign);
  }

  /** Orders by the texts, as a lock does. */
  @Override
  public int compareTo(Identity other) {
    return ORDER.compare(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identity that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, architecture, version);
  }
}
