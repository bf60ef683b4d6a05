package org.lexcudf.report;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.Broken;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.VersionSet;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;

/** The broken packages of a universe in words, by cause, the largest group first. */
public final class BreakageText {
  private static final int REASON_LINES = 12;
  private static final int CAUSES_NAMED = 3;

  final Labels labels;
  final ImmutableListMultimap<String, Broken> byCause;
  private final Sentences sentences;

  public BreakageText(List<Broken> broken, Labels labels) {
    this.labels = labels;
    this.sentences = new Sentences(new Problem(labels.universe(), Request.EMPTY), labels);
    ListMultimap<String, Broken> groups = Multimaps.index(broken, this::cause);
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
        broken.obstacles().stream().map(this::obstacle).distinct().sorted().toList();
    return obstacles.isEmpty()
        ? "a clash that is too involved to show"
        : Printable.shortened(obstacles, CAUSES_NAMED, "; ");
  }

  private String obstacle(Claim claim) {
    return switch (claim.kind()) {
      case EXCLUSIVE -> "two versions of " + sentences.object(claim) + " are needed";
      case CONFLICTS ->
          labels.nameOf(claim.first().subject()) + " conflicts with " + sentences.object(claim);
      default -> sentences.object(claim) + " is missing";
    };
  }

  /** Lines that lead from the package to its cause, or to another broken package. */
  List<String> reason(Broken broken) {
    if (broken.proof() instanceof Broken.ByDependency dependency) {
      VersionSet candidates = dependency.step().claim().targets();
      return List.of(
          sentences.step(dependency.step())
              + (candidates.isEmpty()
                  ? ""
                  : ", but " + labels.packages(candidates) + " cannot be installed"));
    }
    return broken.obstacles().isEmpty()
        ? List.of(labels.pkg(broken.pkg()) + " has no consistent set of dependencies")
        : new RefutationText(((Broken.ByRefutation) broken.proof()).refutation(), labels)
            .tree(REASON_LINES);
  }

  public String text(Palette palette) {
    List<String> lines = new ArrayList<>();
    byCause
        .asMap()
        .forEach(
            (cause, group) -> {
              lines.add(
                  palette.bold(
                      cause
                          + " ("
                          + group.size()
                          + (group.size() == 1 ? " package)" : " packages)")));
              group.forEach(broken -> reason(broken).forEach(line -> lines.add("  " + line)));
              lines.add("");
            });
    int total = labels.universe().size();
    lines.add(
        palette.bold(
            byCause.isEmpty()
                ? "All " + total + " packages can be installed."
                : byCause.size() + " of " + total + " packages can never be installed."));
    return Texts.join(lines);
  }
}
