package org.lexcudf.base;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.List;
import java.util.Optional;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The first of the closest candidates, if it is at most {@code maxEdits} typos away. */
  public static Optional<String> nearest(String word, Iterable<String> candidates, int maxEdits) {
    return near(word, candidates, maxEdits).stream().findFirst();
  }

  /** The candidates that are at most {@code maxEdits} typos away, the closest first. */
  public static List<String> near(String word, Iterable<String> candidates, int maxEdits) {
    ListMultimap<Integer, String> byEdits = MultimapBuilder.treeKeys().arrayListValues().build();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= maxEdits) {
        int edits =
            distance(
                word, candidate, Math.min(maxEdits, Math.max(word.length(), candidate.length())));
        if (edits <= maxEdits) {
          byEdits.put(edits, candidate);
        }
      }
    }
    return List.copyOf(byEdits.values());
  }

  /**
   * Insertions, deletions, replacements and swaps of neighbours between two words, or more than the
   * limit if it takes more. Only the band of the table that is within the limit is filled, so long
   * words cost no more than their length.
   */
  private static int distance(String a, String b, int limit) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] current = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      previous[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int from = Math.max(1, i - limit);
      int to = Math.min(b.length(), i + limit);
      current[from - 1] = from == 1 ? i : limit + 1;
      if (to < b.length()) {
        current[to + 1] = limit + 1;
      }
      for (int j = from; j <= to; j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(replace, Math.min(previous[j], current[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          current[j] = Math.min(current[j], twoBack[j - 2] + 1);
        }
      }
      int[] spare = twoBack;
      twoBack = previous;
      previous = current;
      current = spare;
    }
    return previous[b.length()];
  }
}
