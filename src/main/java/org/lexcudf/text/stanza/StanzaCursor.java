package org.lexcudf.text.stanza;

/** Walks the stanzas of a block, and counts its lines. */
public class StanzaCursor {
  protected final byte[] text;
  private final int length;

  /** The start of the current line. */
  protected int at;

  /** How many lines of the block lie before {@link #at}. */
  protected int line;

  public StanzaCursor(Block block) {
    this.text = block.text;
    this.length = block.isWhole() ? block.length : 0;
  }

  public final int offset() {
    return at;
  }

  public final int linesPassed() {
    return line;
  }

  public final void moveTo(int offset, int linesPassed) {
    at = offset;
    line = linesPassed;
  }

  /** Passes blank lines and comments, and tells whether a stanza follows. */
  public final boolean findStanza() {
    while (at < length && (text[at] == '#' || Lines.isBlank(text, at))) {
      nextLine();
    }
    return at < length;
  }

  /** Moves to the blank line that ends the current stanza. */
  public final void skipStanza() {
    while (!Lines.isBlank(text, at)) {
      nextLine();
    }
  }

  protected final void nextLine() {
    at = Lines.end(text, at) + 1;
    line++;
  }
}
