package org.lexcudf.text.stanza;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;

/**
 * A run of whole stanzas. The bytes before {@link #length} end in a line feed, and a further one
 * follows them, so a scanner needs no test for the end inside a stanza.
 */
public final class Block {
  public final byte[] text;
  public final int length;

  /** Whether the input ended here without a final line feed. */
  public final boolean unterminated;

  /** Whether it starts after the {@link BlockReader}'s mark, so that only parts of it are kept. */
  public final boolean isPastMark;

  /** Why reading stopped at the end of this block, whose text is then incomplete. */
  private final @Nullable String fault;

  private final @Nullable IOException failure;

  Block(
      byte[] text,
      int filled,
      boolean isPastMark,
      @Nullable String fault,
      @Nullable IOException failure) {
    this.isPastMark = isPastMark;
    this.failure = failure;
    this.text = text;
    this.unterminated = filled > 0 && text[filled - 1] != '\n';
    this.length = unterminated ? filled + 1 : filled;
    this.fault = fault;
    text[filled] = '\n';
    text[length] = '\n';
  }

  /** A block of the first bytes, which end in a line feed. */
  public Block copyOfStart(int count) {
    return new Block(Arrays.copyOf(text, count + 1), count, isPastMark, null, null);
  }

  public int lineCount() {
    int count = 0;
    for (int at = 0; at < length; at = Lines.end(text, at) + 1) {
      count++;
    }
    return count;
  }

  public boolean isWhole() {
    return fault == null;
  }

  /** Refuses the input if reading broke off in this block, which starts at the given line. */
  public void requireWhole(String source, long firstLine) {
    if (fault != null) {
      int end = unterminated ? length - 1 : length;
      throw new InputException(place(source, firstLine, end), fault, null).causedBy(failure);
    }
  }

  /** The place of a byte in this block, which starts at the given line. */
  public Place place(String source, long firstLine, int offset) {
    long line = firstLine;
    int lineStart = 0;
    for (int at = 0; at < offset; at++) {
      if (text[at] == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
    int column = Lines.decode(text, lineStart, offset).length() + 1;
    return new Place(source, line, column, Lines.decode(text, lineStart, Lines.end(text, offset)));
  }
}
