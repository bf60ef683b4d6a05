package org.lexcudf.ecosystem.registry.version;

/**
 * A version that a {@link VersionScheme} has read. It can be compared only with others of that
 * scheme, and its {@code toString} is the text as it was written.
 */
public interface Version extends Comparable<Version> {
  default boolean isPrerelease() {
    return false;
  }

  /** The lowest version that "less than this one" rules out. */
  default Version exclusiveEnd() {
    return this;
  }
}
