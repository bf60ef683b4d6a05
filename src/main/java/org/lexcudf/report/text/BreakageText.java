package org.lexcudf.report.text;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.core.Groups;
import org.lexcudf.explain.survey.Breakage;
import org.lexcudf.explain.survey.Broken;
import org.lexcudf.model.request.Problem;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Sentences;
import org.lexcudf.report.words.StepPhrases;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** The broken packages of a universe in words, by cause, the largest group first. */
public final class BreakageText {
  private static final int REASON_LINES = 12;
  private static final int CAUSES_NAMED = 3;
  private static final String MARGIN = "  ";

  public final Breakage breakage;
  public final ImmutableListMultimap<String, Broken> byCause;
  private final Labels labels;
  private final StepPhrases steps;

  public BreakageText(Breakage breakage) {
    this.breakage = breakage;
    this.labels = Labels.of(breakage.document());
    this.steps = new StepPhrases(breakage.document());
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
        : steps.sentences();
  }

  private String obstacle(Claim claim, Broken broken) {
    Sentences sentences = sentencesOf(broken);
    return switch (claim.kind()) {
      case EXCLUSIVE -> "two versions of " + sentences.object(claim) + " are needed";
      case CONFLICTS ->
          labels.nameOf(claim.first().subject())
              + " "
              + sentences.labels().verb(claim.first().clause())
              + (claim.conditions().isEmpty() ? " " : ", under a condition, ")
              + sentences.object(claim);
      default -> sentences.shortage(claim);
    };
  }

  /** Lines that lead from the package to its cause, or to another broken package that is listed. */
  public List<String> reason(Broken broken) {
    List<String> lines = new ArrayList<>(ownReason(broken));
    for (Broken next = next(broken); next != null; next = next(next)) {
      if (lines.size() >= REASON_LINES) {
        lines.add("and so on");
        break;
      }
      lines.addAll(ownReason(next));
    }
    return lines;
  }

  /** The next package on the way to the cause, unless that is listed itself. */
  private @Nullable Broken next(Broken broken) {
    return broken.proof() instanceof Broken.ByDependency dependency
        ? breakage.unjudged().get(dependency.next())
        : null;
  }

  private List<String> ownReason(Broken broken) {
    if (broken.proof() instanceof Broken.ByDependency dependency) {
      return List.of(String.join(", ", dependency(dependency.claim())));
    }
    return refutation(broken, "");
  }

  private List<String> refutation(Broken broken, String margin) {
    return broken.obstacles().isEmpty()
        ? List.of(margin + labels.pkg(broken.pkg()) + " has no consistent set of dependencies")
        : new RefutationText(((Broken.ByRefutation) broken.proof()).refutation())
            .tree(margin, REASON_LINES);
  }

  private List<String> dependency(Claim claim) {
    List<String> parts = new ArrayList<>(steps.statement(claim));
    if (!claim.targets().isEmpty()) {
      parts.add("but " + labels.packages(claim.targets()) + " cannot be installed");
    }
    return parts;
  }

  /** Versions of a name that are broken alike share their lines. */
  private List<String> reasons(Collection<Broken> sameCause, String margin) {
    Problem problem = breakage.document().problem();
    String indent = margin + "  ";
    List<String> lines = new ArrayList<>();
    for (List<Broken> alike : Groups.of(sameCause, broken -> broken.mergeKey(problem))) {
      Broken newest = alike.get(alike.size() - 1);
      if (newest.proof() instanceof Broken.ByDependency) {
        Claim claim =
            Claim.merged(
                Lists.transform(alike, each -> ((Broken.ByDependency) each.proof()).claim()),
                problem);
        lines.addAll(Wrapping.lines(margin, indent, dependency(claim)));
      } else {
        lines.addAll(refutation(newest, margin));
        List<Integer> older = Lists.transform(alike.subList(0, alike.size() - 1), Broken::pkg);
        if (!older.isEmpty()) {
          String remark = "The same cause rules out " + labels.packages(older) + ".";
          lines.addAll(Wrapping.lines(margin, indent, remark));
        }
      }
    }
    return lines;
  }

  /** The reasons of the packages that a group rests on, and that are not listed themselves. */
  private List<String> furtherReasons(Collection<Broken> group) {
    Map<Integer, Broken> further = new LinkedHashMap<>();
    for (Broken broken : group) {
      Broken next = next(broken);
      while (next != null && further.putIfAbsent(next.pkg(), next) == null) {
        next = next(next);
      }
    }
    List<String> lines = new ArrayList<>();
    if (!further.isEmpty()) {
      lines.add(MARGIN + "That is because:");
      lines.addAll(reasons(further.values(), MARGIN + MARGIN));
    }
    return lines;
  }

  public String text(Palette palette) {
    String thing = breakage.ofSources() ? "source" : labels.naming().vocabulary().thing();
    List<String> lines = new ArrayList<>();
    for (String cause : byCause.keySet()) {
      List<Broken> group = byCause.get(cause);
      String heading = cause + " (" + Texts.counted(group.size(), thing) + ")";
      Wrapping.sentence(heading).forEach(line -> lines.add(palette.bold(line)));
      lines.addAll(reasons(group, MARGIN));
      lines.addAll(furtherReasons(group));
      lines.add("");
    }
    if (!breakage.notAlone().isEmpty()) {
      String count = Texts.counted(breakage.notAlone().size(), thing);
      lines.add(palette.bold("Can be installed, but not alone (" + count + ")"));
      breakage.notAlone().forEach(each -> lines.addAll(refutation(each, MARGIN)));
      lines.add("");
    }
    if (byCause.values().stream()
        .anyMatch(
            broken ->
                broken.obstacles().stream()
                    .anyMatch(claim -> sentencesOf(broken).lacksMatch(claim)))) {
      steps.sentences().elsewhere().map(Wrapping::sentence).ifPresent(lines::addAll);
    }
    lines.add(palette.bold(breakage.ofSources() ? buildSummary() : summary(thing)));
    return Texts.join(lines);
  }

  private String buildSummary() {
    int total = breakage.total();
    List<String> sentences = new ArrayList<>();
    if (total > 0) {
      String share = byCause.isEmpty() ? "all " : byCause.size() + " of ";
      String sources = total == 1 ? "the source" : share + total + " sources";
      String verb = byCause.isEmpty() ? " can" : " cannot";
      sentences.add("The build dependencies of " + sources + verb + " be installed.");
    }
    if (breakage.skipped() > 0) {
      String skipped = Texts.counted(breakage.skipped(), "source");
      sentences.add("Skipped: " + skipped + " with nothing to build here.");
    }
    return sentences.isEmpty() ? "There is no source to check." : String.join(" ", sentences);
  }

  private String summary(String thing) {
    int total = breakage.total();
    String checked = total == 1 ? "The " + thing : "All " + Texts.counted(total, thing);
    if (!byCause.isEmpty()) {
      String broken = total == 1 ? checked : byCause.size() + " of " + Texts.counted(total, thing);
      return broken + " can never be installed.";
    } else if (breakage.notAlone().isEmpty()) {
      return checked + " can be installed.";
    }
    String some = total == 1 ? "but" : breakage.notAlone().size() + " of them";
    return checked + " can be installed, " + some + " only with others.";
  }
}
