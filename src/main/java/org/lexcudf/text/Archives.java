package org.lexcudf.text;

import com.google.common.io.CountingInputStream;
import com.google.common.io.LittleEndianDataInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The decompressors, in a class of their own so that plain input never loads them. */
final class Archives {
  /** The kinds of archive that hold a single file. */
  enum Kind {
    GZIP,
    XZ,
    BZIP2,
    LZ4,
    ZSTD
  }

  /** Twice what the strongest xz preset needs. */
  private static final int XZ_MEMORY_KIB = 130 << 10;

  private Archives() {}

  /** Passes the skippable frame that an archive starts with. */
  static InputStream afterSkippableFrame(InputStream archive) throws IOException {
    LittleEndianDataInputStream input = new LittleEndianDataInputStream(archive);
    input.readInt();
    SkippableFrame.skipRest(input);
    return archive;
  }

  static InputStream unpack(Kind kind, InputStream archive) throws IOException {
    CountingInputStream counted = new CountingInputStream(archive);
    InputStream packed = new BufferedInputStream(counted);
    InputStream content =
        switch (kind) {
          // The JDK's class silently drops later members that a pipe has not delivered yet.
          case GZIP ->
              GzipCompressorInputStream.builder()
                  .setInputStream(packed)
                  .setDecompressConcatenated(true)
                  .get();
          case XZ -> new XZInputStream(packed, XZ_MEMORY_KIB);
          case BZIP2 -> new BZip2CompressorInputStream(packed, true);
          case LZ4 -> new Lz4Stream(packed);
          case ZSTD -> new ZstdStream(packed);
        };
    return new Unpacked(content, counted::getCount);
  }
}
