package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Text of another encoding, as UTF-8. */
final class Transcoded extends BulkStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 13];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  Transcoded(InputStream input, Charset charset) {
    reader = new InputStreamReader(input, charset);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (!encoded.hasRemaining()) {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
        count++;
      }
      encoded = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(target, offset, count);
    return count;
  }
}
