package org.lexcudf.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.Step;
import org.lexcudf.model.Fact;

/** Draws the trees of an argument as lines of text, leaving out branches until they fit. */
final class TreeText {
  private static final int[] WIDTHS = {Integer.MAX_VALUE, 8, 6, 4, 3, 2, 1};
  private static final int REFERENCES_SHOWN = 3;

  /**
   * A line has a step, or else a note on what was left out. Steps are worded only once they fit.
   */
  private record Line(String prefix, String note, @Nullable Step step) {}

  private final int width;
  private final int maxDepth;
  private final List<Line> lines = new ArrayList<>();

  private TreeText(int width, int maxDepth) {
    this.width = width;
    this.maxDepth = maxDepth;
  }

  static List<String> whole(List<Step> roots, Sentences sentences) {
    return new TreeText(Integer.MAX_VALUE, Integer.MAX_VALUE).draw(roots).word(sentences);
  }

  static List<String> within(List<Step> roots, Sentences sentences, int maxLines) {
    for (int maxDepth = Math.max(3, maxLines - 2); maxDepth >= 3; maxDepth = maxDepth * 2 / 3) {
      for (int width : WIDTHS) {
        TreeText tree = new TreeText(width, maxDepth).draw(roots);
        if (tree.lines.size() <= maxLines) {
          return tree.word(sentences);
        }
      }
    }
    return new TreeText(1, 2).draw(roots).word(sentences);
  }

  private TreeText draw(List<Step> roots) {
    int shown = Math.min(roots.size(), Math.max(width, 2));
    for (Step root : roots.subList(0, shown)) {
      lines.add(new Line("", "", root));
      drawChildren(root, "", 1);
    }
    if (shown < roots.size()) {
      lines.add(new Line("", "... and " + (roots.size() - shown) + " more", null));
    }
    return this;
  }

  private void drawChildren(Step parent, String indent, int depth) {
    List<Step> children = parent.children();
    if (depth >= maxDepth - 1
        && !children.isEmpty()
        && (children.size() > 1 || !children.get(0).children().isEmpty())) {
      drawEnd(parent, indent);
      return;
    }
    int shown = Math.min(children.size(), width);
    for (int i = 0; i < shown; i++) {
      boolean last = i == children.size() - 1;
      lines.add(new Line(indent + (last ? "└─ " : "├─ "), "", children.get(i)));
      drawChildren(children.get(i), indent + (last ? "   " : "│  "), depth + 1);
    }
    if (shown < children.size()) {
      lines.add(new Line(indent + "└─ ", "... and " + (children.size() - shown) + " more", null));
    }
  }

  /** Jumps to where a long branch ends, since the obstacle is there. */
  private void drawEnd(Step from, String indent) {
    Step end = from;
    while (!end.children().isEmpty()) {
      end = end.children().get(end.children().size() - 1);
    }
    lines.add(new Line(indent + "└─ ", "... (" + (size(from) - 2) + " steps left out)", null));
    lines.add(new Line(indent + "   └─ ", "", end));
  }

  private static int size(Step step) {
    return 1 + step.children().stream().mapToInt(TreeText::size).sum();
  }

  /** Numbers the lines that other lines refer to. */
  private List<String> word(Sentences sentences) {
    Set<Step> cited = new HashSet<>();
    for (Line line : lines) {
      if (line.step() != null) {
        cited.addAll(line.step().references());
      }
    }
    Map<Step, Integer> numbers = new HashMap<>();
    for (Line line : lines) {
      if (line.step() != null && cited.contains(line.step())) {
        numbers.put(line.step(), numbers.size() + 1);
      }
    }
    List<String> drawn = new ArrayList<>();
    for (Line line : lines) {
      Step step = line.step();
      List<String> references =
          step == null
              ? List.of()
              : step.references().stream()
                  .filter(numbers::containsKey)
                  .map(numbers::get)
                  .sorted()
                  .map(number -> "[" + number + "]")
                  .toList();
      drawn.add(
          line.prefix()
              + (numbers.containsKey(step) ? "[" + numbers.get(step) + "] " : "")
              + text(line, sentences)
              + (references.isEmpty()
                  ? ""
                  : " (see " + Printable.shortened(references, REFERENCES_SHOWN, ", ") + ")"));
    }
    return drawn;
  }

  private static String text(Line line, Sentences sentences) {
    Step step = line.step();
    if (step == null) {
      return line.note();
    }
    boolean startsWithName =
        step.claim().kind().hasPackage() || step.claim().kind() == Fact.Kind.DEMAND;
    return line.prefix().isEmpty() && !startsWithName
        ? Sentences.capitalised(sentences.step(step))
        : sentences.step(step);
  }
}
