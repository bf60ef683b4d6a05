package org.lexcudf.report.text;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.Fix;
import org.lexcudf.explain.Fixes;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.Step;
import org.lexcudf.model.Change;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Requirement;

/** A refutation in words. */
public final class RefutationText {
  /** With the verdict and the fixes, the whole fits in 40 lines. */
  private static final int TREE_LINES = 27;

  private static final int BRIEF_TREE_LINES = 14;

  private static final int CHANGES_NAMED = 4;
  private static final int PINS_NAMED = 3;
  private static final int ALLOWED_NAMED = 2;

  public final Refutation refutation;
  public final Labels labels;
  public final Sentences sentences;
  public final List<Claim> claims;

  private final List<String> advice;
  private final Supplier<List<String>> pins = Suppliers.memoize(this::findPins);

  public RefutationText(Refutation refutation) {
    this.refutation = refutation;
    this.labels = Labels.of(refutation.document());
    this.sentences = new Sentences(refutation.document());
    this.claims = refutation.claims();
    this.advice = refutation.advice().stream().map(RefutationText::sentence).toList();
  }

  private static String sentence(Workaround.Advice advice) {
    List<String> means = new ArrayList<>();
    if (advice.command() != null) {
      means.add("after \"" + Printable.of(advice.command()) + "\"");
    }
    if (advice.option() != null) {
      List<String> allowed = Lists.transform(advice.allowed(), Labels::unlisted);
      means.add(
          "with "
              + Printable.of(advice.option())
              + (allowed.isEmpty()
                  ? ""
                  : ", which allows " + Printable.shortened(allowed, ALLOWED_NAMED, " and ")));
    }
    return "There is a solution " + String.join(" and ", means) + ".";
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

  /** The facts of the core. */
  public List<FactText> facts() {
    return facts(refutation.core().facts());
  }

  public List<FactText> facts(List<Fact> facts) {
    return facts.stream().map(fact -> FactText.of(fact, refutation.document())).toList();
  }

  public List<FactText> concessions(Fix fix) {
    return fix.concessions().stream()
        .map(each -> FactText.of(each.fact(), each.document()))
        .toList();
  }

  public String step(Step step) {
    return sentences.step(step);
  }

  public List<String> remarks(Step step) {
    return sentences.remarks(step);
  }

  /** The argument in at most so many lines. It merges more before it leaves anything out. */
  public List<String> tree(int maxLines) {
    Optional<List<String>> whole =
        claims.size() <= maxLines
            ? TreeText.whole(refutation.steps(), sentences, maxLines)
            : Optional.empty();
    return whole.orElseGet(() -> TreeText.within(refutation.outline(), sentences, maxLines));
  }

  /** What a reader should know besides the argument and the fixes. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(advice);
    notes.addAll(pins.get());
    if (claims.stream().anyMatch(sentences::lacksMatch)) {
      Sentences.elsewhere(refutation.document()).ifPresent(notes::add);
    }
    if (refutation.problem().demands().stream().anyMatch(Demand::safeguard)) {
      notes.add("If what was installed manually may go, name it for removal in the request.");
    }
    Fixes fixes = refutation.fixes();
    if (!claims.isEmpty() && !refutation.core().minimal()) {
      notes.add("The search for a shorter argument was cut short, so some steps may be needless.");
    }
    if (fixes.showMoreObstacles()) {
      notes.add("That is not the only obstacle.");
    } else if (!fixes.smallest()) {
      notes.add(
          fixes.found().isEmpty()
              ? "The search for fixes was cut short."
              : "The search for the smallest fix was cut short, so less may do.");
    }
    return notes;
  }

  /** A pin does not show in the argument, since the versions that it hides are not in the file. */
  private List<String> findPins() {
    List<String> found = new ArrayList<>();
    for (int pkg : refutation.packages()) {
      labels
          .naming()
          .unpinningCommand(pkg)
          .ifPresent(
              command ->
                  found.add(
                      labels.nameOf(pkg)
                          + " is pinned to "
                          + labels.naming().version(pkg)
                          + ", which hides its other versions; \""
                          + command
                          + "\" may help."));
    }
    return found.subList(0, Math.min(found.size(), PINS_NAMED));
  }

  public String fixesHeading() {
    return refutation.fixes().found().size() == 1
        ? "This change makes it solvable:"
        : "Any one of these changes makes it solvable:";
  }

  /** Such as: Drop "install: a" from the request. */
  public String fix(Fix fix) {
    List<String> dropped = new ArrayList<>();
    List<String> lifted = new ArrayList<>();
    for (Fix.Concession concession : fix.concessions()) {
      Fact wish = concession.fact();
      Problem problem = concession.document().problem();
      switch (wish.kind()) {
        case KEEP -> lifted.add(keep(wish.subject(), problem));
        case PREFER ->
            dropped.add("\"" + wish.kind() + ": " + wish.preference(problem).text() + "\"");
        default -> dropped.add("\"" + entry(wish, concession.document()) + "\"");
      }
    }
    List<String> actions = new ArrayList<>();
    if (!dropped.isEmpty()) {
      actions.add("drop " + Printable.shortened(dropped, " and ") + " from the request");
    }
    if (!lifted.isEmpty()) {
      actions.add("lift " + Printable.shortened(lifted, " and "));
    }
    return Texts.capitalised(String.join(", and ", actions));
  }

  /** A policy may have turned an upgrade into the installation of one version. */
  private String entry(Fact wish, Document document) {
    Requirement entry = wish.requirement(document.problem());
    return document.request().upgrade().contains(entry.asAsked())
        ? Fact.Kind.UPGRADE + ": " + labels.naming().show(entry.asAsked().origin())
        : wish.kind() + ": " + labels.naming().show(entry.origin());
  }

  private String keep(int pkg, Problem problem) {
    return labels
        .naming()
        .standIn(pkg)
        .map(standIn -> standIn.rule() + " with " + standIn.liftingOption())
        .orElseGet(
            () -> "\"" + problem.universe().keep(pkg).origin() + "\" from " + labels.pkg(pkg));
  }

  public List<Change> changes(Fix fix) {
    return Change.between(fix.fixed().problem().universe(), fix.solution().installation());
  }

  /** What the fix's solution changes, in one line. */
  public String result(Fix fix) {
    List<Change> changes = changes(fix);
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
      lines.addAll(tree(TREE_LINES - advice.size() - pins.get().size()));
    }
    List<Fix> fixes = refutation.fixes().found();
    if (!notes().isEmpty() || !fixes.isEmpty()) {
      lines.add("");
    }
    lines.addAll(notes());
    if (!fixes.isEmpty()) {
      lines.add(fixesHeading());
    }
    for (int i = 0; i < fixes.size(); i++) {
      lines.add("  " + (i + 1) + ". " + fix(fixes.get(i)) + ".");
      lines.add("     Result: " + result(fixes.get(i)) + ".");
    }
    return lines;
  }

  public String text(Palette palette) {
    return Texts.headed(lines(), palette);
  }
}
