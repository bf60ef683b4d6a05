package org.lexcudf.report.text;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Broken;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.Step;
import org.lexcudf.explain.VersionSet;
import org.lexcudf.model.Problem;

/** The broken packages of a universe in words, by cause, the largest group first. */
public final class BreakageText {
  private static final int REASON_LINES = 12;
  private static final int CAUSES_NAMED = 3;

  public final Document document;
  public final Labels labels;
  public final ImmutableListMultimap<String, Broken> byCause;

  /** How many packages were checked. */
  public final int total;

  private final Problem problem;
  private final Sentences sentences;

  public BreakageText(Breakage breakage) {
    this.total = breakage.total();
    this.document = breakage.document();
    this.labels = Labels.of(document);
    this.problem = document.problem();
    this.sentences = new Sentences(document);
    ListMultimap<String, Broken> groups = Multimaps.index(breakage.broken(), this::cause);
    this.byCause =
        ImmutableListMultimap.<String, Broken>builder()
            .orderKeysBy(
                Comparator.<String>comparingInt(cause -> -groups.get(cause).size())
                    .thenComparing(Comparator.naturalOrder()))
            .putAll(groups)
            .build();
  }

  private String cause(Broken broken) {
    List<String> obstacles =
        broken.obstacles().stream()
            .map(claim -> obstacle(claim, broken))
            .distinct()
            .sorted()
            .toList();
    return obstacles.isEmpty()
        ? "a clash that is too involved to show"
        : Printable.shortened(obstacles, CAUSES_NAMED, "; ");
  }

  private Sentences sentencesOf(Broken broken) {
    return broken.proof() instanceof Broken.ByRefutation proof
        ? new Sentences(proof.refutation().document())
        : sentences;
  }

  private String obstacle(Claim claim, Broken broken) {
    Sentences sentences = sentencesOf(broken);
    return switch (claim.kind()) {
      case EXCLUSIVE -> "two versions of " + sentences.object(claim) + " are needed";
      case CONFLICTS ->
          labels.nameOf(claim.first().subject()) + " conflicts with " + sentences.object(claim);
      default -> sentences.shortage(claim);
    };
  }

  /** Lines that lead from the package to its cause, or to another broken package. */
  public List<String> reason(Broken broken) {
    if (broken.proof() instanceof Broken.ByDependency dependency) {
      return List.of(dependency(dependency.step()));
    }
    return broken.obstacles().isEmpty()
        ? List.of(labels.pkg(broken.pkg()) + " has no consistent set of dependencies")
        : new RefutationText(((Broken.ByRefutation) broken.proof()).refutation())
            .tree(REASON_LINES);
  }

  private String dependency(Step step) {
    VersionSet candidates = step.claim().targets();
    return sentences.step(step)
        + (candidates.isEmpty()
            ? ""
            : ", but " + labels.packages(candidates) + " cannot be installed");
  }

  /** Versions of a name that are broken alike share their lines. */
  private List<String> reasons(Collection<Broken> sameCause) {
    List<String> lines = new ArrayList<>();
    for (List<Broken> alike :
        Multimaps.asMap(Multimaps.index(sameCause, broken -> broken.mergeKey(problem))).values()) {
      Broken newest = alike.get(alike.size() - 1);
      if (newest.proof() instanceof Broken.ByDependency) {
        lines.add(dependency(Broken.mergedDependency(alike, problem)));
      } else {
        lines.addAll(reason(newest));
        if (alike.size() > 1) {
          lines.add(
              "The same cause rules out "
                  + labels.packages(
                      Lists.transform(alike.subList(0, alike.size() - 1), Broken::pkg))
                  + ".");
        }
      }
    }
    return lines;
  }

  public String text(Palette palette) {
    String thing = labels.naming().vocabulary().thing();
    List<String> lines = new ArrayList<>();
    byCause
        .asMap()
        .forEach(
            (cause, group) -> {
              lines.add(palette.bold(cause + " (" + Texts.counted(group.size(), thing) + ")"));
              reasons(group).forEach(line -> lines.add("  " + line));
              lines.add("");
            });

    if (byCause.values().stream()
        .anyMatch(
            broken ->
                broken.obstacles().stream()
                    .anyMatch(claim -> sentencesOf(broken).lacksMatch(claim)))) {
      Sentences.elsewhere(document).ifPresent(lines::add);
    }
    lines.add(palette.bold(summary(thing)));
    return Texts.join(lines);
  }

  private String summary(String thing) {
    if (!byCause.isEmpty()) {
      return byCause.size() + " of " + Texts.counted(total, thing) + " can never be installed.";
    }
    return (total == 1 ? "The " + thing : "All " + Texts.counted(total, thing))
        + " can be installed.";
  }
}
