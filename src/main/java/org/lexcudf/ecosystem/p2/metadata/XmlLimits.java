package org.lexcudf.ecosystem.p2.metadata;

import java.io.IOException;
import java.io.InputStream;
import org.lexcudf.text.BulkStream;

/**
 * XML on its way to the parser, which has no limits of its own and takes quadratic time over a tag
 * with many attributes. A "<" cannot stand in a value, so each one starts the count again. A breach
 * is an {@link IllegalArgumentException} once the text before it has been delivered, so the parser
 * knows the line. Woodstox has such limits built in, but parses a large repository 1.7 times as
 * slowly as Aalto.
 */
final class XmlLimits extends BulkStream {
  private static final int MAX_ATTRIBUTES = 1000;

  /** It counts a tag with its attributes and its text. In real files, licences are the longest. */
  private static final int MAX_LENGTH = 1 << 20;

  /** A tag of no more bytes than this is within both limits. */
  private static final int SHORT = 4 * MAX_ATTRIBUTES;

  private final InputStream text;
  private int length;
  private int attributes;
  private boolean inTag;

  /** The quote that ends the current value, or 0 outside of one. */
  private byte quote;

  XmlLimits(InputStream text) {
    this.text = text;
  }

  @Override
  public int read(byte[] target, int offset, int wanted) throws IOException {
    if (attributes > MAX_ATTRIBUTES) {
      throw new IllegalArgumentException(
          "an element here has more attributes than the limit of " + MAX_ATTRIBUTES);
    } else if (length > MAX_LENGTH) {
      throw new IllegalArgumentException("a tag or text here is longer than the limit of 1 MiB");
    }
    int count = text.read(target, offset, wanted);
    for (int at = offset; at < offset + count; at++) {
      if (target[at] == '<') {
        at = afterShortTags(target, at, offset + count);
        startTag();
      } else if (!passes(target[at])) {
        return at + 1 - offset;
      }
    }
    return count;
  }

  /** The start of the first tag from here on that may be long. Most bytes are never looked at. */
  private static int afterShortTags(byte[] bytes, int tag, int end) {
    while (true) {
      int next = Math.min(end - 1, tag + SHORT);
      while (bytes[next] != '<') {
        next--;
      }
      if (next == tag) {
        return tag;
      }
      tag = next;
    }
  }

  private void startTag() {
    length = 0;
    attributes = 0;
    inTag = true;
    quote = 0;
  }

  /** Counts a byte, and tells whether the tag is still within the limits. */
  private boolean passes(byte c) {
    if (quote != 0) {
      quote = c == quote ? 0 : quote;
    } else if (c == '>') {
      inTag = false;
    } else if (inTag && (c == '\'' || c == '"')) {
      quote = c;
      attributes++;
    }
    return ++length <= MAX_LENGTH && attributes <= MAX_ATTRIBUTES;
  }
}
