package org.lexcudf.ecosystem.debian.control;

import java.util.EnumSet;
import java.util.Set;

/** Which fields a control file is read for. Any other is passed over. */
public enum FileKind {
  /** Package lists, dpkg's status file and apt's scenarios. */
  PACKAGES(~bits(buildKeys())),

  /** The packages in a source's control file have variables in their relations, so are skipped. */
  SOURCES(
      bits(buildKeys()) | bits(EnumSet.of(Key.PACKAGE, Key.SOURCE, Key.VERSION, Key.ARCHITECTURE))),

  /**
   * A Release file or one of apt's settings. It has none of a package's fields, though some have
   * the same names.
   */
  OTHER(0);

  /** A bit for each key, by index. */
  private final long keys;

  FileKind(long keys) {
    this.keys = keys;
  }

  private static Set<Key> buildKeys() {
    return EnumSet.range(Key.BUILD_DEPENDS, Key.EXTRA_SOURCE_ONLY);
  }

  private static long bits(Set<Key> keys) {
    return keys.stream().mapToLong(Key::bit).sum();
  }

  boolean reads(int keyIndex) {
    return (keys >>> keyIndex & 1) != 0;
  }

  /** A source lists several architectures, and dpkg is strict about its name and version. */
  Key.Form formOf(Key key) {
    if (this != SOURCES || key.form != Key.Form.LINE) {
      return key.form;
    }
    return key == Key.ARCHITECTURE ? Key.Form.TEXT : Key.Form.WORD;
  }
}
