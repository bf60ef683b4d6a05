package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws the trees of an argument as lines of text, leaving out branches until they fit. */
final class TreeText {
  private static final int[] WIDTHS = {Integer.MAX_VALUE, 8, 6, 4, 3, 2, 1};
  private static final int REFERENCES_SHOWN = 3;

  /** A line, with its step unless it only stands for what was left out. */
  private record Line(String prefix, String text, @Nullable Step step) {}

  private final int width;
  private final int maxDepth;
  private final List<Line> lines = new ArrayList<>();

  private TreeText(int width, int maxDepth) {
    this.width = width;
    this.maxDepth = maxDepth;
  }

  static List<String> whole(List<Step> roots) {
    return new TreeText(Integer.MAX_VALUE, Integer.MAX_VALUE).draw(roots);
  }

  static List<String> within(List<Step> roots, int maxLines) {
    List<String> drawn = List.of();
    for (int maxDepth = Math.max(2, maxLines - 2); maxDepth >= 2; maxDepth = maxDepth * 2 / 3) {
      for (int width : WIDTHS) {
        drawn = new TreeText(width, maxDepth).draw(roots);
        if (drawn.size() <= maxLines) {
          return drawn;
        }
      }
    }
    return drawn.subList(0, maxLines);
  }

  private List<String> draw(List<Step> roots) {
    int shown = Math.min(roots.size(), Math.max(width, 2));
    for (Step root : roots.subList(0, shown)) {
      String text =
          root.text().startsWith("the request") ? "T" + root.text().substring(1) : root.text();
      lines.add(new Line("", text, root));
      drawChildren(root, "", 1);
    }
    if (shown < roots.size()) {
      lines.add(new Line("", "... and " + (roots.size() - shown) + " more", null));
    }
    return number();
  }

  private void drawChildren(Step parent, String indent, int depth) {
    List<Step> children = parent.children;
    if (depth >= maxDepth - 1
        && !children.isEmpty()
        && (children.size() > 1 || !children.get(0).children.isEmpty())) {
      drawEnd(parent, indent);
      return;
    }
    int shown = Math.min(children.size(), width);
    for (int i = 0; i < shown; i++) {
      boolean last = i == children.size() - 1;
      lines.add(new Line(indent + (last ? "└─ " : "├─ "), children.get(i).text(), children.get(i)));
      drawChildren(children.get(i), indent + (last ? "   " : "│  "), depth + 1);
    }
    if (shown < children.size()) {
      lines.add(new Line(indent + "└─ ", "... and " + (children.size() - shown) + " more", null));
    }
  }

  /** Jumps to where a long branch ends, since the obstacle is there. */
  private void drawEnd(Step from, String indent) {
    Step end = from;
    while (!end.children.isEmpty()) {
      end = end.children.get(end.children.size() - 1);
    }
    lines.add(new Line(indent + "└─ ", "... (" + (size(from) - 2) + " steps left out)", null));
    lines.add(new Line(indent + "   └─ ", end.text(), end));
  }

  private static int size(Step step) {
    return 1 + step.children.stream().mapToInt(TreeText::size).sum();
  }

  /** Numbers the lines that other lines refer to. */
  private List<String> number() {
    Set<Step> cited = new HashSet<>();
    for (Line line : lines) {
      if (line.step() != null) {
        cited.addAll(line.step().references);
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
              : step.references.stream()
                  .filter(numbers::containsKey)
                  .map(numbers::get)
                  .sorted()
                  .map(number -> "[" + number + "]")
                  .toList();
      drawn.add(
          line.prefix()
              + (numbers.containsKey(step) ? "[" + numbers.get(step) + "] " : "")
              + line.text()
              + (references.isEmpty()
                  ? ""
                  : " (see " + Labels.shortened(references, REFERENCES_SHOWN, ", ") + ")"));
    }
    return drawn;
  }
}
