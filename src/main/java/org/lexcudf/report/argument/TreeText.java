package org.lexcudf.report.argument;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Step;
import org.lexcudf.model.request.Fact;
import org.lexcudf.report.words.StepPhrases;
import org.lexcudf.report.words.Wrapping;

/** Draws the trees of an argument as lines of text, leaving out branches until they fit. */
final class TreeText {
  private static final int[] WIDTHS = {Integer.MAX_VALUE, 8, 6, 4, 3, 2, 1};

  /** A deeper tree would leave too little room for its text. */
  private static final int MAX_DEPTH = 16;

  private static final int REFERENCES_SHOWN = 3;

  /** The lines, and the facts that they state. */
  record Drawing(List<String> lines, Set<Fact> stated) {}

  /**
   * A step, or else a note: a conclusion, or what was left out.
   *
   * @param indent what stands before the lines below it
   */
  private record Entry(String prefix, String indent, String note, @Nullable Step step) {}

  private final StepPhrases phrases;
  private final Outline outline;
  private final String margin;
  private final int width;
  private final int maxDepth;
  private final int maxLines;
  private final List<Entry> entries = new ArrayList<>();

  private TreeText(
      StepPhrases phrases, Outline outline, String margin, int width, int maxDepth, int maxLines) {
    this.phrases = phrases;
    this.outline = outline;
    this.margin = margin;
    this.width = width;
    this.maxDepth = maxDepth;
    this.maxLines = maxLines;
  }

  /**
   * Leaves out the known facts, and puts the margin before each line. The least that is drawn may
   * still be too long.
   */
  static Drawing within(
      Argument argument, Set<Fact> known, StepPhrases phrases, String margin, int maxLines) {
    Outline outline = new Outline(argument, phrases::isSelfEvident, known);
    for (int maxDepth = MAX_DEPTH; maxDepth >= 3; maxDepth = maxDepth * 2 / 3) {
      for (int width : WIDTHS) {
        Optional<Drawing> tree =
            new TreeText(phrases, outline, margin, width, maxDepth, maxLines).draw();
        if (tree.isPresent()) {
          return tree.get();
        }
      }
    }
    return new TreeText(phrases, outline, margin, 1, 2, Integer.MAX_VALUE).draw().orElseThrow();
  }

  private Optional<Drawing> draw() {
    List<Step> roots = outline.roots();
    // The last tree has the obstacle, so it is always shown.
    int before = Math.min(roots.size() - 1, width == 1 ? 1 : width - 1);
    for (int i = 0; i < roots.size() && entries.size() <= maxLines; i++) {
      if (i < before || i == roots.size() - 1) {
        entries.add(new Entry(margin, margin, "", roots.get(i)));
        drawChildren(roots.get(i), margin, 1);
      } else if (i == before) {
        entries.add(
            new Entry(margin, margin, "... and " + (roots.size() - 1 - before) + " more", null));
      }
    }
    return entries.size() > maxLines
        ? Optional.empty()
        : Optional.of(word()).filter(drawing -> drawing.lines().size() <= maxLines);
  }

  private void drawChildren(Step parent, String indent, int depth) {
    List<Step> children = outline.children(parent);
    Optional<String> conclusion = phrases.conclusion(parent);
    // A gap for a single step would save nothing.
    boolean isTooDeep = depth >= maxDepth - 1 && outline.size(parent) > 3;
    if (isTooDeep) {
      drawEnd(parent, indent, conclusion.isEmpty());
    } else {
      int shown = children.size() - 1 > width ? width : children.size();
      for (int i = 0; i < shown && entries.size() <= maxLines; i++) {
        Entry child =
            add(indent, i == children.size() - 1 && conclusion.isEmpty(), "", children.get(i));
        drawChildren(children.get(i), child.indent(), depth + 1);
      }
      if (shown < children.size()) {
        add(indent, conclusion.isEmpty(), "... and " + (children.size() - shown) + " more", null);
      }
    }
    conclusion.ifPresent(text -> add(indent, true, text, null));
  }

  private Entry add(String indent, boolean last, String note, @Nullable Step step) {
    Entry entry =
        new Entry(indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), note, step);
    entries.add(entry);
    return entry;
  }

  /** Jumps to where a long branch ends, since the obstacle is there. */
  private void drawEnd(Step from, String indent, boolean last) {
    Step end = from;
    for (List<Step> below = outline.children(from);
        !below.isEmpty();
        below = outline.children(end)) {
      end = below.get(below.size() - 1);
    }
    String gap = "... (" + (outline.size(from) - 2) + " steps left out)";
    add(add(indent, last, gap, null).indent(), true, "", end);
  }

  private Drawing word() {
    List<Step> steps = entries.stream().flatMap(entry -> Stream.ofNullable(entry.step())).toList();
    Set<Step> cited =
        steps.stream().flatMap(step -> step.references().stream()).collect(toImmutableSet());
    Map<Step, Integer> numbers = new HashMap<>();
    Set<Step> seen = new HashSet<>();
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      Step step = entry.step();
      List<String> parts =
          step == null ? List.of(entry.note()) : sentence(step, entry, seen, numbers);
      String label = "";
      if (step != null && cited.contains(step)) {
        numbers.put(step, numbers.size() + 1);
        label = "[" + numbers.size() + "] ";
      }
      boolean hasBranch = step != null && !outline.children(step).isEmpty();
      String indent = entry.indent() + (hasBranch ? "│ " : "  ");
      lines.addAll(Wrapping.lines(entry.prefix() + label, indent, parts));
    }
    return new Drawing(
        lines,
        seen.stream().flatMap(step -> step.claim().facts().stream()).collect(toImmutableSet()));
  }

  private List<String> sentence(
      Step step, Entry entry, Set<Step> seen, Map<Step, Integer> numbers) {
    Predicate<Step> isSeen = other -> seen.contains(other) || outline.isKnown(other);
    // If the reader knows this side of a clash and not the other, the sentence is about the other.
    boolean isTurned =
        isSeen.test(step)
            && step.isDeadEnd()
            && step.clashes().size() == 1
            && !isSeen.test(step.rivals().get(0));
    Step subject = isTurned ? step.rivals().get(0) : step;
    List<String> parts = new ArrayList<>(phrases.statement(subject));
    if (entry.prefix().equals(margin)) {
      parts.set(0, phrases.sentences().opening(subject.claim(), parts.get(0)));
    }
    parts.addAll(isTurned ? List.of(phrases.asSeenRival(step)) : phrases.objections(step, isSeen));
    seen.add(step);
    seen.addAll(step.rivals());
    List<String> places = new ArrayList<>();
    for (int number :
        new TreeSet<>(Maps.filterKeys(numbers, step.references()::contains).values())) {
      places.add("[" + number + "]");
    }
    if (outline.goesOnAsAbove(step)) {
      places.add("above");
    }
    if (!places.isEmpty()) {
      String pointer = " (see " + Printable.shortened(places, REFERENCES_SHOWN, ", ") + ")";
      parts.set(parts.size() - 1, parts.get(parts.size() - 1) + pointer);
    }
    return parts;
  }
}
