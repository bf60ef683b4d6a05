package org.lexcudf.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The decompressors, in a class of their own so that plain input never loads them. */
final class Archives {
  /** Twice what the strongest xz preset needs. */
  private static final int XZ_MEMORY_KIB = 130 << 10;

  private Archives() {}

  /** Not the JDK's, which silently drops later members that a pipe has not delivered yet. */
  static InputStream gzip(InputStream input) throws IOException {
    return GzipCompressorInputStream.builder()
        .setInputStream(new BufferedInputStream(input))
        .setDecompressConcatenated(true)
        .get();
  }

  static InputStream xz(InputStream input) throws IOException {
    return new XZInputStream(new BufferedInputStream(input), XZ_MEMORY_KIB);
  }

  static InputStream bzip2(InputStream input) throws IOException {
    return new BZip2CompressorInputStream(new BufferedInputStream(input), true);
  }
}
