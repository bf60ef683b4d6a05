package org.lexcudf.text;

/** Bounds far above real input, which refuse a runaway file before it fills the memory. */
public record Limits(long inputBytes, int stanzaBytes, int lineBytes) {
  /** The size of the input counts after unpacking. */
  public static final Limits DEFAULT = new Limits(2L << 30, 64 << 20, 16 << 20);

  public static String size(long bytes) {
    return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }
}
