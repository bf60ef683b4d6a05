package org.lexcudf.report.argument;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.model.request.Fact;
import org.lexcudf.report.words.StepPhrases;

/**
 * An argument, and below it the further obstacles.
 *
 * @param more whether there are obstacles besides these
 */
record ReasonsText(StepPhrases phrases, Argument first, List<Argument> further, boolean more) {
  static final String FURTHER_OBSTACLES = "That is not the only obstacle.";

  private static final int MIN_FIRST_LINES = 12;
  private static final int MIN_OBSTACLE_LINES = 5;
  private static final int MAX_OBSTACLE_LINES = 10;

  /** The first argument leaves at most so many lines to the others. */
  private static final int RESERVED_LINES = 14;

  /** The blank line and the heading above the further obstacles, and the note below them. */
  private static final int FRAME_LINES = 3;

  /** The first argument and one obstacle are shown even if they take more room. */
  List<String> lines(int room) {
    boolean hasFurther = more || !further.isEmpty();
    int reserved =
        hasFurther
            ? FRAME_LINES + Math.min(RESERVED_LINES, MIN_OBSTACLE_LINES * further.size())
            : 0;
    TreeText.Drawing main =
        TreeText.within(first, Set.of(), phrases, "", Math.max(MIN_FIRST_LINES, room - reserved));
    List<String> lines = new ArrayList<>(main.lines());
    if (hasFurther) {
      int left = room - lines.size() - FRAME_LINES;
      lines.add("");
      lines.add(FURTHER_OBSTACLES + (further.isEmpty() ? "" : " Each of these rules it out too:"));
      lines.addAll(obstacles(main.stated(), left));
    }
    return lines;
  }

  private List<String> obstacles(Set<Fact> stated, int room) {
    List<String> lines = new ArrayList<>();
    Set<Fact> known = new HashSet<>(stated);
    int shown = 0;
    for (Argument obstacle : further) {
      int evenShare = (room - lines.size()) / (further.size() - shown);
      int share = Ints.constrainToRange(evenShare, MIN_OBSTACLE_LINES, MAX_OBSTACLE_LINES);
      TreeText.Drawing drawing = TreeText.within(obstacle, known, phrases, "  ", share);
      if (shown > 0 && lines.size() + drawing.lines().size() > room) {
        break;
      }
      known.addAll(drawing.stated());
      lines.add("-" + drawing.lines().get(0).substring(1));
      Iterables.addAll(lines, Iterables.skip(drawing.lines(), 1));
      shown++;
    }
    if (shown > 0 && (shown < further.size() || more)) {
      lines.add("- ... and more");
    }
    return lines;
  }
}
