package org.lexcudf.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.ConfirmedRemedy;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.Remedies;
import org.lexcudf.explain.Step;
import org.lexcudf.model.Change;
import org.lexcudf.model.Fact;

/** A refutation in words. */
public final class RefutationText implements Rendering {
  /** With the verdict and the fixes, the whole fits in 40 lines. */
  private static final int TREE_LINES = 27;

  private static final int BRIEF_TREE_LINES = 14;

  private static final int CHANGES_NAMED = 4;

  public final Refutation refutation;
  final Labels labels;
  final Sentences sentences;
  final List<Claim> claims;

  private final List<String> advice;

  public RefutationText(Refutation refutation, Labels labels) {
    this(refutation, labels, List.of());
  }

  /** The advice is sentences on settings that would give a solution. */
  public RefutationText(Refutation refutation, Labels labels, List<String> advice) {
    this.advice = advice;
    this.refutation = refutation;
    this.labels = labels;
    this.sentences = new Sentences(refutation.problem(), labels);
    this.claims = refutation.claims();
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
    return "No solution: it is impossible to "
        + (actions.size() == 2 ? "both " : "")
        + Printable.shortened(actions, " and ")
        + ".";
  }

  public String fact(Fact fact) {
    return sentences.fact(fact);
  }

  public String step(Step step) {
    return sentences.step(step);
  }

  public List<String> remarks(Step step) {
    return sentences.remarks(step);
  }

  /** The argument in at most so many lines. It merges more before it leaves anything out. */
  List<String> tree(int maxLines) {
    Optional<List<String>> whole =
        claims.size() <= maxLines
            ? TreeText.whole(refutation.steps(), sentences, maxLines)
            : Optional.empty();
    return whole.orElseGet(() -> TreeText.within(refutation.outline(), sentences, maxLines));
  }

  /** What a reader should know besides the argument and the fixes. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(advice);
    Remedies remedies = refutation.remedies();
    if (!claims.isEmpty() && !refutation.core().minimal()) {
      notes.add("The search for a shorter argument was cut short, so some steps may be needless.");
    }
    if (remedies.showMoreObstacles()) {
      notes.add("That is not the only obstacle.");
    } else if (!remedies.smallest()) {
      notes.add(
          remedies.found().isEmpty()
              ? "The search for fixes was cut short."
              : "The search for the smallest fix was cut short, so less may do.");
    }
    return notes;
  }

  String remediesHeading() {
    return refutation.remedies().found().size() == 1
        ? "This change makes it solvable:"
        : "Any one of these changes makes it solvable:";
  }

  /** Such as: Drop "install: a" from the request. */
  public String remedy(ConfirmedRemedy remedy) {
    return Sentences.capitalised(sentences.dropping(remedy.dropped()));
  }

  List<Change> changes(ConfirmedRemedy remedy) {
    return Change.between(labels.universe(), remedy.solution().installation());
  }

  /** What the remedy's solution changes, in one line. */
  String result(ConfirmedRemedy remedy) {
    List<Change> changes = changes(remedy);
    if (changes.size() > CHANGES_NAMED) {
      return Labels.summary(changes);
    }
    return changes.isEmpty()
        ? "nothing changes"
        : String.join("; ", Lists.transform(changes, labels::change));
  }

  /** The verdict and a short tree. */
  public List<String> briefLines() {
    List<String> lines = Lists.newArrayList(verdict());
    lines.addAll(
        claims.isEmpty() ? List.of("--explain searches further.") : tree(BRIEF_TREE_LINES));
    return lines;
  }

  /** The verdict, the tree and the fixes. */
  public List<String> lines() {
    List<String> lines = Lists.newArrayList(verdict());
    if (!claims.isEmpty()) {
      lines.add("");
      lines.addAll(tree(TREE_LINES - advice.size()));
    }
    List<ConfirmedRemedy> remedies = refutation.remedies().found();
    if (!notes().isEmpty() || !remedies.isEmpty()) {
      lines.add("");
    }
    lines.addAll(notes());
    if (!remedies.isEmpty()) {
      lines.add(remediesHeading());
    }
    for (int i = 0; i < remedies.size(); i++) {
      lines.add("  " + (i + 1) + ". " + remedy(remedies.get(i)) + ".");
      lines.add("     Result: " + result(remedies.get(i)) + ".");
    }
    return lines;
  }

  @Override
  public boolean isYes() {
    return false;
  }

  @Override
  public String text(Palette palette) {
    return Texts.headed(lines(), palette);
  }

  @Override
  public String json() {
    return Json.refutation(this);
  }

  @Override
  public String picture() {
    return Dot.of(Graphs.of(this));
  }

  @Override
  public String html(String source) {
    return Html.refutation(this, source);
  }
}
