package org.lexcudf.report.argument;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Sentences;
import org.lexcudf.report.words.StepPhrases;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** A refutation in words. */
public final class RefutationText {
  private static final int MAX_LINES = 40;
  private static final int BRIEF_TREE_LINES = 14;
  private static final int PINS_NAMED = 3;

  public final Refutation refutation;
  public final Labels labels;
  public final Sentences sentences;
  public final List<Claim> claims;

  private final StepPhrases steps;
  private final Supplier<List<Argument>> obstacles;
  private final Supplier<List<String>> notes = Suppliers.memoize(this::findNotes);
  private final Supplier<List<String>> closingLines = Suppliers.memoize(this::wordClosingLines);

  public RefutationText(Refutation refutation) {
    this.refutation = refutation;
    this.labels = Labels.of(refutation.document());
    this.steps = new StepPhrases(refutation.document());
    this.sentences = steps.sentences();
    this.claims = refutation.argument().claims();
    this.obstacles =
        Suppliers.memoize(
            () ->
                refutation.obstacles().cores().stream()
                    .map(core -> Argument.of(core, refutation.problem()))
                    .toList());
  }

  public String verdict() {
    List<String> actions =
        claims.stream()
            .filter(claim -> claim.kind().isWish())
            .map(sentences::action)
            .distinct()
            .toList();
    if (actions.isEmpty()) {
      return "No solution. The search for the reason was cut short.";
    }
    String both = actions.size() == 2 ? "both " : "";
    return "No solution: it is impossible to " + both + Printable.shortened(actions, " and ") + ".";
  }

  public List<StepNode> nodes() {
    return StepNodes.of(refutation.argument(), steps);
  }

  public List<List<StepNode>> obstacleNodes() {
    return obstacles.get().stream().map(obstacle -> StepNodes.of(obstacle, steps)).toList();
  }

  /** The argument in about so many lines, with a margin before each. */
  public List<String> tree(String margin, int maxLines) {
    return TreeText.within(refutation.argument(), Set.of(), steps, margin, maxLines).lines();
  }

  /** The argument and the further obstacles, in the room that the rest of the text leaves. */
  public List<String> reasons() {
    int room = MAX_LINES - Wrapping.sentence(verdict()).size() - 1 - closingLines.get().size();
    return new ReasonsText(
            steps, refutation.argument(), obstacles.get(), refutation.obstacles().more())
        .lines(room);
  }

  /** The notes for JSON, where a first one says if there are further obstacles. */
  public List<String> notesForPrograms() {
    List<String> notes = new ArrayList<>(notes());
    if (refutation.obstacles().more() || !refutation.obstacles().cores().isEmpty()) {
      notes.add(0, ReasonsText.FURTHER_OBSTACLES);
    }
    return notes;
  }

  /** What a reader should know besides the reasons and the fixes. */
  public List<String> notes() {
    return notes.get();
  }

  private List<String> findNotes() {
    List<String> notes = new ArrayList<>(pins());
    boolean lacksSomething =
        Stream.concat(
                claims.stream(), obstacles.get().stream().flatMap(each -> each.claims().stream()))
            .anyMatch(sentences::lacksMatch);
    if (lacksSomething) {
      sentences.elsewhere().ifPresent(notes::add);
    }
    if (refutation.problem().demands().stream().anyMatch(Demand::safeguard)) {
      notes.add("If what was installed manually may go, name it for removal in the request.");
    }
    if (!claims.isEmpty() && !refutation.core().minimal()) {
      notes.add("The search for a shorter argument was cut short, so some steps may be needless.");
    }
    if (refutation.suggestions().cutShort()) {
      String more =
          refutation.suggestions().found().isEmpty() ? "" : ", so there may be better ones";
      notes.add("The search for fixes was cut short" + more + ".");
    }
    return notes;
  }

  /** A pin does not show in the argument, since the versions that it hides are not in the file. */
  private List<String> pins() {
    List<String> found = new ArrayList<>();
    for (int pkg : refutation.packages()) {
      Optional<String> command = labels.naming().advice().unpinningCommand(pkg);
      if (command.isPresent()) {
        found.add(
            "%s is pinned to %s, which hides its other versions; \"%s\" may help."
                .formatted(labels.nameOf(pkg), labels.naming().version(pkg), command.get()));
      }
    }
    return found.subList(0, Math.min(found.size(), PINS_NAMED));
  }

  /** The fixes that people are shown, the best first. */
  public List<FixText> suggestions() {
    return refutation.suggestions().found().stream().map(FixText::new).toList();
  }

  public String fixesHeading() {
    return refutation.suggestions().found().size() == 1
        ? "This change makes it solvable:"
        : "Any one of these changes makes it solvable:";
  }

  /** The verdict and a short tree. */
  public List<String> briefLines() {
    List<String> lines = Wrapping.sentence(verdict());
    lines.addAll(
        claims.isEmpty() ? List.of("--explain searches further.") : tree("", BRIEF_TREE_LINES));
    return lines;
  }

  /** The verdict, the reasons and the fixes. */
  public List<String> lines() {
    return Joined.lists(Wrapping.sentence(verdict()), body());
  }

  /** All that follows the verdict. */
  public List<String> body() {
    List<String> argument = claims.isEmpty() ? List.of() : Joined.lists(List.of(""), reasons());
    return Joined.lists(argument, closingLines.get());
  }

  /** The notes and the fixes. */
  private List<String> wordClosingLines() {
    List<String> lines = new ArrayList<>();
    notes().forEach(note -> lines.addAll(Wrapping.sentence(note)));
    List<FixText> fixes = suggestions();
    if (!fixes.isEmpty()) {
      lines.add(fixesHeading());
    }
    for (int i = 0; i < fixes.size(); i++) {
      lines.addAll(fixes.get(i).lines(i + 1));
    }
    if (!lines.isEmpty()) {
      lines.add(0, "");
    }
    return lines;
  }

  public String text(Palette palette) {
    return Texts.headed(lines(), palette);
  }
}
