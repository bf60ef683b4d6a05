package org.lexcudf.base;

import com.google.common.base.Ascii;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
  /** Comparing takes quadratic time, so only so many characters of a word count. */
  private static final int LONGEST = 256;

  private Spelling() {}

  /** The first of the closest candidates, if it is at most {@code maxEdits} typos away. */
  public static Optional<String> nearest(String word, Iterable<String> candidates, int maxEdits) {
    return near(word, candidates, maxEdits).stream().findFirst();
  }

  /** The candidates that are at most {@code maxEdits} typos away, the closest first. */
  public static List<String> near(String word, Iterable<String> candidates, int maxEdits) {
    ListMultimap<Integer, String> byEdits = MultimapBuilder.treeKeys().arrayListValues().build();
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(maxEdits);
    for (String candidate : candidates) {
      int edits =
          Math.abs(candidate.length() - word.length()) <= maxEdits
              ? distance.apply(
                  Ascii.truncate(word, LONGEST, ""), Ascii.truncate(candidate, LONGEST, ""))
              : -1;
      if (edits >= 0) {
        byEdits.put(edits, candidate);
      }
    }
    return List.copyOf(byEdits.values());
  }
}
