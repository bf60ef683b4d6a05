package org.lexcudf.report.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.Step;

/** Draws the trees of an argument as lines of text, leaving out branches until they fit. */
final class TreeText {
  private static final int[] WIDTHS = {Integer.MAX_VALUE, 8, 6, 4, 3, 2, 1};
  private static final int REFERENCES_SHOWN = 3;

  /** A line has a step, or else a note: a remark, or what was left out. */
  private record Line(String prefix, String note, @Nullable Step step) {}

  private final Sentences sentences;
  private final int width;
  private final int maxDepth;
  private final int maxLines;
  private final List<Line> lines = new ArrayList<>();

  private TreeText(Sentences sentences, int width, int maxDepth, int maxLines) {
    this.sentences = sentences;
    this.width = width;
    this.maxDepth = maxDepth;
    this.maxLines = maxLines;
  }

  /** All of the trees, if they fit. */
  static Optional<List<String>> whole(List<Step> roots, Sentences sentences, int maxLines) {
    return new TreeText(sentences, Integer.MAX_VALUE, Integer.MAX_VALUE, maxLines).draw(roots);
  }

  static List<String> within(List<Step> roots, Sentences sentences, int maxLines) {
    for (int maxDepth = Math.max(3, maxLines - 2); maxDepth >= 3; maxDepth = maxDepth * 2 / 3) {
      for (int width : WIDTHS) {
        Optional<List<String>> tree =
            new TreeText(sentences, width, maxDepth, maxLines).draw(roots);
        if (tree.isPresent()) {
          return tree.get();
        }
      }
    }
    return new TreeText(sentences, 1, 2, Integer.MAX_VALUE).draw(roots).orElseThrow();
  }

  private Optional<List<String>> draw(List<Step> roots) {
    int shown = Math.min(roots.size(), Math.max(width, 2));
    for (Step root : roots.subList(0, shown)) {
      lines.add(new Line("", "", root));
      drawChildren(root, "", 1);
    }
    if (shown < roots.size()) {
      lines.add(new Line("", "... and " + (roots.size() - shown) + " more", null));
    }
    return lines.size() <= maxLines ? Optional.of(word()) : Optional.empty();
  }

  private void drawChildren(Step parent, String indent, int depth) {
    if (lines.size() > maxLines) {
      return;
    }
    // A step that has remarks has no children.
    List<String> remarks = sentences.remarks(parent);
    for (int i = 0; i < remarks.size(); i++) {
      lines.add(new Line(indent + (i == remarks.size() - 1 ? "└─ " : "├─ "), remarks.get(i), null));
    }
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
    drawChildren(end, indent + "      ", 0);
  }

  private static int size(Step step) {
    return 1 + step.children().stream().mapToInt(TreeText::size).sum();
  }

  /** Numbers the lines that other lines refer to. */
  private List<String> word() {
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
              + text(line)
              + (references.isEmpty()
                  ? ""
                  : " (see " + Printable.shortened(references, REFERENCES_SHOWN, ", ") + ")"));
    }
    return drawn;
  }

  private String text(Line line) {
    Step step = line.step();
    if (step == null) {
      return line.note();
    }
    return line.prefix().isEmpty() ? sentences.opening(step) : sentences.step(step);
  }
}
