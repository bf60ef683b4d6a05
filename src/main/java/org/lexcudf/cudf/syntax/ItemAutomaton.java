package org.lexcudf.cudf.syntax;

import org.lexcudf.base.Words;

/**
 * Checks the usual formulas and lists of items without a branch for each item, which the processor
 * could not predict. It accepts only what {@link PlainValues#items} accepts.
 *
 * <p>Each byte has a <em>row</em>: a long with six bits for each state, which hold the next state.
 * A state is the place of its own bits, so one step is one shift.
 */
final class ItemAutomaton {
  private static final int STATE_BITS = 6;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;

  // The first two states are never left, and a step that is not listed leads to the first.
  private static final int REFUSED = 0;
  private static final int ACCEPTED = STATE_BITS;
  private static final int BEFORE_NAME = 2 * STATE_BITS;
  private static final int IN_NAME = 3 * STATE_BITS;
  private static final int AFTER_NAME = 4 * STATE_BITS;
  private static final int AFTER_ANGLE = 5 * STATE_BITS;
  private static final int AFTER_NOT = 6 * STATE_BITS;
  private static final int BEFORE_VERSION = 7 * STATE_BITS;
  private static final int IN_VERSION = 8 * STATE_BITS;
  private static final int AFTER_VERSION = 9 * STATE_BITS;

  private static final long[] ROWS = rows();

  private ItemAutomaton() {}

  private static long[] rows() {
    long[] rows = new long[256];
    for (char c = 0; c < rows.length; c++) {
      rows[c] = step(ACCEPTED, ACCEPTED);
      if (PlainValues.fitsName(c)) {
        rows[c] |= step(BEFORE_NAME, IN_NAME) | step(IN_NAME, IN_NAME);
      }
      if (c >= '1' && c <= '9') {
        rows[c] |= step(AFTER_ANGLE, IN_VERSION) | step(BEFORE_VERSION, IN_VERSION);
      }
      if (c >= '0' && c <= '9') {
        rows[c] |= step(IN_VERSION, IN_VERSION);
      }
    }
    rows[' '] |=
        step(BEFORE_NAME, BEFORE_NAME)
            | fromName(AFTER_NAME)
            | step(AFTER_ANGLE, BEFORE_VERSION)
            | step(BEFORE_VERSION, BEFORE_VERSION)
            | fromVersion(AFTER_VERSION);
    rows['<'] |= fromName(AFTER_ANGLE);
    rows['>'] |= fromName(AFTER_ANGLE);
    rows['!'] |= step(AFTER_NAME, AFTER_NOT);
    rows['='] |=
        fromName(BEFORE_VERSION)
            | step(AFTER_ANGLE, BEFORE_VERSION)
            | step(AFTER_NOT, BEFORE_VERSION);
    rows[','] |= fromName(BEFORE_NAME) | fromVersion(BEFORE_NAME);
    rows['|'] |= fromName(BEFORE_NAME) | fromVersion(BEFORE_NAME);
    rows['\n'] |= fromName(ACCEPTED) | fromVersion(ACCEPTED);
    return rows;
  }

  private static long step(int from, int to) {
    return (long) to << from;
  }

  private static long fromName(int to) {
    return step(IN_NAME, to) | step(AFTER_NAME, to);
  }

  private static long fromVersion(int to) {
    return step(IN_VERSION, to) | step(AFTER_VERSION, to);
  }

  /** The line feed after the value, or {@link PlainValues#NOT_PLAIN} if this check is unsure. */
  static int end(byte[] text, int at, boolean allowsAlternatives) {
    long state = BEFORE_NAME;
    long bars = 0;
    for (; Words.areReadable(text, at, 1); at += Words.BYTES) {
      long word = Words.at(text, at);
      if (Words.within(word, '0', '9') == Words.ALL) {
        break; // A number that is too long for a version fills a word.
      }
      // A shift heeds only the low six bits of its distance.
      state = ROWS[(int) word & 0xff] >>> state;
      state = ROWS[(int) (word >>> 8) & 0xff] >>> state;
      state = ROWS[(int) (word >>> 16) & 0xff] >>> state;
      state = ROWS[(int) (word >>> 24) & 0xff] >>> state;
      state = ROWS[(int) (word >>> 32) & 0xff] >>> state;
      state = ROWS[(int) (word >>> 40) & 0xff] >>> state;
      state = ROWS[(int) (word >>> 48) & 0xff] >>> state;
      state = (ROWS[(int) (word >>> 56)] >>> state) & STATE_MASK;
      bars |= Words.within(word, '|', '|');
      if (state <= ACCEPTED) {
        return state != REFUSED && (allowsAlternatives || bars == 0)
            ? at + Words.firstMarked(Words.within(word, '\n', '\n'))
            : PlainValues.NOT_PLAIN;
      }
    }
    return PlainValues.NOT_PLAIN;
  }
}
