package org.lexcudf.ecosystem.debian.control;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lexcudf.text.stanza.Lines;

/**
 * Shortens a checked block to the fields that are needed, which is a third of a package list. The
 * lines keep their numbers: one that is dropped becomes an empty comment, and the field of a {@link
 * Key} only loses its name.
 */
final class Abridger {
  private final byte[] text;
  private final List<String> neededNames;

  /** The lines before this index are done. */
  private int from;

  /** No line grows, so the shorter text is written over the start of the old, up to this index. */
  private int to;

  Abridger(byte[] text, Set<String> neededNames) {
    this.text = text;
    this.neededNames = neededNames.stream().map(name -> name + ":").toList();
  }

  /** Whether a value is one whose field has lost its name. */
  static boolean isNameless(byte[] text, int value) {
    return value > 0 && text[value - 1] == ':' && (value == 1 || text[value - 2] == '\n');
  }

  int length() {
    return to;
  }

  /** Moves the blank lines and comments before an index. */
  void passTo(int index) {
    while (from < index) {
      if (text[from] == '#') {
        dropLine();
      } else {
        moveRestOfLine();
      }
    }
  }

  /** Moves the stanza that starts here, and corrects the offsets of its values. */
  void moveStanza(int[] offsets, int first, int count) {
    int[] old = Arrays.copyOfRange(offsets, first, first + count);
    int start = from;
    while (!Lines.isBlank(text, from)) {
      int end = from;
      do {
        end = Lines.end(text, end) + 1;
      } while (text[end] == '#' || RelationParser.continues(text, end));
      int key = indexWithin(old, from, end);
      // An error about a whole stanza quotes its first line.
      boolean keepsName = from == start || isNeeded();
      if (key >= 0 && !keepsName && old[key] <= Lines.end(text, from)) {
        from = old[key];
        text[to++] = ':';
      }
      if (key >= 0) {
        offsets[first + key] = old[key] - from + to;
      }
      while (from < end) {
        if (key >= 0 || keepsName) {
          moveRestOfLine();
        } else {
          dropLine();
        }
      }
    }
  }

  private static int indexWithin(int[] offsets, int from, int to) {
    for (int i = 0; i < offsets.length; i++) {
      if (from <= offsets[i] && offsets[i] < to) {
        return i;
      }
    }
    return -1;
  }

  private boolean isNeeded() {
    for (int i = 0; i < neededNames.size(); i++) {
      if (ControlBlock.spells(text, from, neededNames.get(i))) {
        return true;
      }
    }
    return false;
  }

  private void moveRestOfLine() {
    int length = Lines.end(text, from) + 1 - from;
    System.arraycopy(text, from, text, to, length);
    from += length;
    to += length;
  }

  private void dropLine() {
    from = Lines.end(text, from) + 1;
    text[to++] = '#';
    text[to++] = '\n';
  }
}
