package org.lexcudf.model;

/**
 * What a package is called in the file that it was read from.
 *
 * @param architecture empty if the format has none
 * @param foreign whether the architecture is another than the machine's own
 */
public record Identity(String name, String architecture, boolean foreign, String version) {
  public Identity(String name, String version) {
    this(name, "", false, version);
  }

  /** Orders by name, then by architecture. */
  int compareNames(Identity other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : architecture.compareTo(other.architecture);
  }

  /** The name with its architecture, such as "libc6:amd64". */
  public String qualifiedName() {
    return architecture.isEmpty() ? name : name + ":" + architecture;
  }

  /** The name as people write it, which is without the machine's own architecture. */
  public String shortName() {
    return foreign ? qualifiedName() : name;
  }
}
