package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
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

  /** The only zip that is an input is p2's jar around its metadata. */
  static InputStream xmlInJar(InputStream input) throws IOException {
    ZipInputStream zip = new ZipInputStream(new BufferedInputStream(input), ISO_8859_1);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (List.of("content.xml", "compositeContent.xml").contains(entry.getName())) {
        return zip;
      }
    }
    throw new IOException(
        "this is a zip archive without a content.xml; unpack it, or use gzip, xz or bzip2");
  }
}
