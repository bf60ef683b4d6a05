package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;

/** Undoes what a file marks about itself: compression, its encoding and its line ends. */
public final class Decoder {
  /** How many bytes it takes to tell a format, as a rule. */
  public static final int PEEK = 4096;

  /** What to say of a NUL byte where text should be. */
  public static final String ZEROED =
      "there are NUL bytes here, as in a file that a crash has cut short";

  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE,
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE
  };

  private Decoder() {}

  /** Plain UTF-8 or Latin-1 text with line feeds. Reading it never closes the input. */
  public static InputStream decode(InputStream input, String source) {
    try {
      BOMInputStream marked =
          BOMInputStream.builder()
              .setInputStream(unpack(input, source))
              .setByteOrderMarks(MARKS)
              .get();
      Preview text = Preview.of(marked, PEEK);
      String charset = marked.hasBOM() ? marked.getBOMCharsetName() : text.unmarkedCharset();
      if (!charset.equals(UTF_8.name())) {
        Reader chars = new InputStreamReader(text.stream(), charset);
        InputStream utf8 = ReaderInputStream.builder().setReader(chars).setCharset(UTF_8).get();
        text = Preview.of(utf8, PEEK);
      }
      // The first line's end decides, so that a stray CR in a Unix file stays part of its line.
      int end = CharMatcher.anyOf("\r\n").indexIn(text.head());
      return end >= 0 && text.head().charAt(end) == '\n'
          ? text.stream()
          : new LineFeeds(text.stream());
    } catch (IOException e) {
      throw atStart(source, e);
    }
  }

  /** The bytes that are in an archive, or those of any other stream as they are. */
  public static InputStream unpack(InputStream input, String source) {
    try {
      return Decompressors.unpacked(Preview.of(input, PEEK));
    } catch (IOException e) {
      throw atStart(source, e);
    }
  }

  /** A look at the start of a stream, and the stream again from its beginning. */
  public record Preview(String head, InputStream stream) {
    static Preview of(InputStream input, int length) throws IOException {
      PushbackInputStream stream =
          new PushbackInputStream(CloseShieldInputStream.wrap(input), length);
      byte[] head = stream.readNBytes(length);
      stream.unread(head);
      return new Preview(new String(head, ISO_8859_1), stream);
    }

    public boolean isZip() {
      return head.startsWith("PK\3\4");
    }

    /** Whether {@link #decode} would unpack it, or convert it from UTF-16 or UTF-32. */
    public boolean isEncoded() {
      return Decompressors.kindOf(head).isPresent()
          || head.substring(0, Math.min(4, head.length())).contains("\0");
    }

    /** Every input starts with ASCII, so a zero beside its first character shows UTF-16. */
    private String unmarkedCharset() {
      boolean isWide = head.length() >= 2 && (head.charAt(0) == 0) != (head.charAt(1) == 0);
      return (isWide ? (head.charAt(0) == 0 ? UTF_16BE : UTF_16LE) : UTF_8).name();
    }
  }

  /** Looks at the bytes of a stream as they are, without decoding them. */
  public static Preview preview(InputStream input, String source, int length) {
    try {
      return Preview.of(input, length);
    } catch (IOException e) {
      throw atStart(source, e);
    }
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

  public static String tooLarge(Limits limits) {
    return "the input is larger than the limit of " + Limits.size(limits.inputBytes());
  }
}
