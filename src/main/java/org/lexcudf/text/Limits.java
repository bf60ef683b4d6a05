package org.lexcudf.text;

/**
 * Bounds on input, far above real use, so that a runaway file is refused before it fills memory.
 */
public record Limits(long inputBytes, int stanzaBytes, int lineBytes) {
  /** The size of the input counts after unpacking. */
  public static final Limits DEFAULT = new Limits(2L << 30, 64 << 20, 16 << 20);

  public static String size(long bytes) {
    return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }
}
