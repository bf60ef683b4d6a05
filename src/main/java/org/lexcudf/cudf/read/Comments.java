package org.lexcudf.cudf.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.text.stanza.Block;
import org.lexcudf.text.stanza.Lines;

/**
 * The comments at the start and the end of a document, where opam says what CUDF has no field for.
 * They are decoded only when asked for.
 */
public final class Comments {
  public static final Comments NONE = new Comments();

  private final List<byte[]> leading = new ArrayList<>();
  private final List<byte[]> trailing = new ArrayList<>();

  Comments() {}

  void noteLeading(Block block, int end) {
    // Two blocks hold opam's comments, and keeping more would let blank lines fill the memory.
    if (leading.size() < 2) {
      leading.add(Arrays.copyOf(block.text, end));
    }
  }

  void noteTrailing(Block block, int start) {
    trailing.add(Arrays.copyOfRange(block.text, start, block.length));
  }

  /** The rest of each comment before the first stanza that starts with a prefix. */
  public List<String> leading(String prefix) {
    return after(prefix, leading);
  }

  /** The rest of each comment from the request on that starts with a prefix. */
  public List<String> trailing(String prefix) {
    return after(prefix, trailing);
  }

  private static List<String> after(String prefix, List<byte[]> texts) {
    List<String> found = new ArrayList<>();
    for (byte[] text : texts) {
      for (int at = 0; at < text.length; at = Lines.end(text, at) + 1) {
        if (Lines.startsWith(text, at, prefix)) {
          found.add(Lines.trimmed(text, at + prefix.length()));
        }
      }
    }
    return found;
  }
}
