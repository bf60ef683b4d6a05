package org.lexcudf.text;

import com.google.common.io.CountingInputStream;
import com.google.common.io.LittleEndianDataInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Tells an archive by its first bytes, and unpacks it. */
final class Decompressors {
  /** The kinds of archive that hold a single file. */
  enum Kind {
    GZIP("\u001f\u008b"),
    XZ("\u00fd7zXZ\0"),
    BZIP2("BZh"),
    LZ4("\4\"M\u0018"),
    ZSTD("(\u00b5/\u00fd"),
    /** Only the frame after it tells lz4 from zstd. The low half of its first byte is free. */
    SKIPPABLE("P*M\u0018");

    final String magic;

    Kind(String magic) {
      this.magic = magic;
    }
  }

  /** Twice what the strongest xz preset needs. */
  private static final int XZ_MEMORY_KIB = 130 << 10;

  private Decompressors() {}

  static Optional<Kind> kindOf(String head) {
    String start =
        head.startsWith(Kind.SKIPPABLE.magic.substring(1), 1) && head.charAt(0) >> 4 == 5
            ? Kind.SKIPPABLE.magic
            : head;
    for (Kind kind : Kind.values()) {
      if (start.startsWith(kind.magic)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** What is in the archive, or else the stream as it is. */
  static InputStream unpacked(Decoder.Preview input) throws IOException {
    if (input.isZip()) {
      throw new IOException(
          "this is a zip archive; unpack it, or use gzip, xz, bzip2, lz4 or zstd");
    }
    Decoder.Preview rest = input;
    while (kindOf(rest.head()).equals(Optional.of(Kind.SKIPPABLE))) {
      LittleEndianDataInputStream frame = new LittleEndianDataInputStream(rest.stream());
      frame.readInt();
      Frames.skipRest(frame);
      rest = Decoder.Preview.of(rest.stream(), Decoder.PEEK);
    }
    Optional<Kind> kind = kindOf(rest.head());
    return kind.isPresent()
        ? Decoder.Preview.of(Libraries.unpack(kind.get(), rest.stream()), Decoder.PEEK).stream()
        : rest.stream();
  }

  /** It is a class of its own, so that a plain file needs none of these libraries. */
  private static final class Libraries {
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
            case ZSTD, SKIPPABLE -> new ZstdStream(packed);
          };
      return new Unpacked(content, counted::getCount);
    }
  }
}
