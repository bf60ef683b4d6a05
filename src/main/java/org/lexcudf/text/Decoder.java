package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;

/** Undoes what a file marks about itself: compression, its encoding and its line ends. */
public final class Decoder {
  /** How many bytes it takes to tell a format, as a rule. */
  public static final int PEEK = 4096;

  /** What to say of a NUL byte where text should be. */
  static final String ZEROED = "there are NUL bytes here, as in a file that a crash has cut short";

  private InputStream stream;
  private byte[] head = new byte[0];

  private Decoder(InputStream stream) {
    this.stream = stream;
  }

  /** Plain UTF-8 or Latin-1 text with line feeds. Reading it never closes the input. */
  public static InputStream decode(InputStream input, String source) {
    Decoder decoder = new Decoder(input);
    try {
      decoder.peek(PEEK);
      decoder.unpack();
      decoder.transcode();
    } catch (IOException e) {
      throw atStart(source, e);
    }
    return decoder.hasUnixLines() ? decoder.rest(0) : new LineFeeds(decoder.rest(0));
  }

  /** The bytes that are in an archive, or those of any other stream as they are. */
  public static InputStream unpack(InputStream input, String source) {
    Decoder decoder = new Decoder(input);
    try {
      decoder.peek(PEEK);
      decoder.unpack();
    } catch (IOException e) {
      throw atStart(source, e);
    }
    return decoder.rest(0);
  }

  /** A look at the start of a stream, and the stream again from its beginning. */
  public record Preview(String head, InputStream stream) {
    public boolean isZip() {
      return head.startsWith("PK\3\4");
    }

    /** Whether {@link #decode} would unpack it, or convert it from UTF-16 or UTF-32. */
    public boolean isEncoded() {
      Decoder decoder = new Decoder(stream);
      decoder.head = head.getBytes(ISO_8859_1);
      return decoder.archiveKind() != null || decoder.wideCharset() != null;
    }
  }

  /** Looks at the bytes of a stream as they are, without decoding them. */
  public static Preview preview(InputStream input, String source, int length) {
    Decoder decoder = new Decoder(input);
    try {
      decoder.peek(length);
    } catch (IOException e) {
      throw atStart(source, e);
    }
    return new Preview(new String(decoder.head, ISO_8859_1), decoder.rest(0));
  }

  public static InputException atStart(String source, IOException failure) {
    return new InputException(new Place(source, 1, 1, ""), describe(failure), null)
        .causedBy(failure);
  }

  /** Opens a file, a pipe or a device. */
  public static InputStream open(File file) {
    if (file.length() > Limits.DEFAULT.inputBytes()) {
      throw new InputException(Printable.of(file.getPath()) + ": " + tooLarge(Limits.DEFAULT));
    }
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException e) {
      throw new InputException("cannot read " + Printable.of(String.valueOf(e.getMessage())));
    }
  }

  public static String describe(IOException failure) {
    return failure instanceof EOFException
        ? "the archive is cut short; copy or download it again"
        : "cannot read further: " + Printable.of(String.valueOf(failure.getMessage()));
  }

  static String tooLarge(Limits limits) {
    return "the input is larger than the limit of " + Limits.size(limits.inputBytes());
  }

  private void peek(int length) throws IOException {
    byte[] buffer = new byte[length];
    head = Arrays.copyOf(buffer, stream.readNBytes(buffer, 0, length));
  }

  private InputStream rest(int skipped) {
    return new Prefixed(head, skipped, stream);
  }

  private void apply(InputStream output) throws IOException {
    stream = output;
    peek(PEEK);
  }

  private boolean startsWith(int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= head.length || (head[i] & 0xff) != magic[i]) {
        return false;
      }
    }
    return true;
  }

  private void unpack() throws IOException {
    // Only the frame after a skippable one tells lz4 from zstd.
    while (startsWithSkippableFrame()) {
      apply(Archives.afterSkippableFrame(rest(0)));
    }
    Archives.Kind kind = archiveKind();
    if (kind != null) {
      apply(Archives.unpack(kind, rest(0)));
    } else if (startsWith('P', 'K', 3, 4)) {
      throw new IOException(
          "this is a zip archive; unpack it, or use gzip, xz, bzip2, lz4 or zstd");
    }
  }

  private Archives.@Nullable Kind archiveKind() {
    if (startsWith(0x1f, 0x8b)) {
      return Archives.Kind.GZIP;
    } else if (startsWith(0xfd, '7', 'z', 'X', 'Z', 0)) {
      return Archives.Kind.XZ;
    } else if (startsWith('B', 'Z', 'h')) {
      return Archives.Kind.BZIP2;
    } else if (startsWith(0x04, 0x22, 0x4d, 0x18)) {
      return Archives.Kind.LZ4;
    }
    return startsWith(0x28, 0xb5, 0x2f, 0xfd) || startsWithSkippableFrame()
        ? Archives.Kind.ZSTD
        : null;
  }

  private boolean startsWithSkippableFrame() {
    return head.length > 0 && startsWith(0x50 | (head[0] & 0xf), 0x2a, 0x4d, 0x18);
  }

  private void transcode() throws IOException {
    Charset wide = wideCharset();
    if (wide != null) {
      apply(new Transcoded(rest(0), wide));
    } else if (startsWith(0xef, 0xbb, 0xbf)) {
      apply(rest(3));
    }
  }

  /** UTF-16 or UTF-32, or null for any other text. These charsets consume a byte-order mark. */
  private @Nullable Charset wideCharset() {
    if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    } else if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
      return head[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  /** The first line's end decides, so that a stray CR in a Unix file stays part of its line. */
  private boolean hasUnixLines() {
    for (byte c : head) {
      if (c == '\n' || c == '\r') {
        return c == '\n';
      }
    }
    return false;
  }
}
