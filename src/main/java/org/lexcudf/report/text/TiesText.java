package org.lexcudf.report.text;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.explain.core.Groups;
import org.lexcudf.explain.plan.Trigger;
import org.lexcudf.explain.ties.OpenChoice;
import org.lexcudf.explain.ties.Ties;
import org.lexcudf.model.request.Change;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/** What is forced about a plan, and what is a tie. */
public record TiesText(Ties ties, Labels labels) {
  private static final int PACKAGES_SHOWN = 12;

  public TiesText(Ties ties) {
    this(ties, Labels.of(ties.plan().document()));
  }

  public String text(Palette palette) {
    List<String> lines = new ArrayList<>(List.of(headline()));
    forced().ifPresent(lines::add);
    if (ties.choices().size() > 1) {
      lines.add(
          "Each alternative is as good as the plan, but those of two choices may not go together.");
    }
    for (int index = 0; index < ties.choices().size(); index++) {
      lines.add("");
      lines.addAll(choice(index + 1, ties.choices().get(index)));
    }
    for (String remark : remarks()) {
      lines.add("");
      lines.addAll(Wrapping.sentence(remark));
    }
    return Texts.headed(lines, palette);
  }

  private String headline() {
    int count = ties.choices().size();
    return switch (ties.status()) {
      case UNIQUE -> "The optimum is unique: no other solution is as good as the plan.";
      case UNDECIDED -> "It is not known whether the optimum is unique.";
      case TIED ->
          "The optimum is not unique"
              + (count == 0 ? "." : ": " + Texts.countedAre(count, "choice") + " open.");
    };
  }

  private Optional<String> forced() {
    int all = ties.plan().changes().size();
    int forced = ties.forced().size();
    if (all == 0
        || ties.status() == Ties.Status.UNIQUE
        || (forced == 0 && ties.cutShort() != null)) {
      return Optional.empty();
    }
    String share = (ties.cutShort() == null || forced == all ? "" : "at least ") + forced;
    return Optional.of(
        "Of the plan's %s, %s %s in every optimal solution."
            .formatted(Texts.counted(all, "change"), share, forced == 1 ? "is" : "are"));
  }

  /** What calls for the plan's change of a choice's name, if anything but the criteria does. */
  public Optional<String> reason(OpenChoice choice) {
    boolean isChanged =
        choice.alternatives().get(0).changes().stream()
            .anyMatch(change -> change.name() == choice.name());
    return isChanged
            && !(ties.plan().causes().of(choice.name()).trigger() instanceof Trigger.Chosen)
        ? Optional.of(new PlanText(ties.plan()).reason(choice.name()))
        : Optional.empty();
  }

  private List<String> choice(int number, OpenChoice choice) {
    String heading =
        labels.name(choice.name()) + reason(choice).map(reason -> ": " + reason).orElse("");
    List<String> lines = Wrapping.lines(number + ". ", "     ", heading);
    List<OpenChoice.Alternative> alternatives = choice.alternatives();
    lines.addAll(wrapped("   plan  ", alternatives.subList(0, 1)));
    List<OpenChoice.Alternative> others = alternatives.subList(1, alternatives.size());
    Groups.of(others, TiesText::apartFromItsVersion)
        .forEach(alike -> lines.addAll(wrapped("   or    ", alike)));
    return lines;
  }

  /** What an alternative does, but for which single version it gives to its own name. */
  private static List<Object> apartFromItsVersion(OpenChoice.Alternative alternative) {
    Map<Integer, Object> outcomes = new HashMap<>();
    for (Change change : alternative.changes()) {
      boolean givesOneVersion = change.name() == alternative.name() && change.after().size() == 1;
      outcomes.put(change.name(), givesOneVersion ? change.kind() : change.after());
    }
    return List.of(alternative.name(), outcomes);
  }

  /** The lines for alternatives that differ only in the version of their own name. */
  private List<String> wrapped(String prefix, List<OpenChoice.Alternative> alike) {
    int name = alike.get(0).name();
    List<Change> leads = new ArrayList<>();
    alike.forEach(alternative -> leads.addAll(alternative.changes()));
    leads.removeIf(each -> each.name() != name);
    List<Change> companions =
        alike.get(0).changes().stream().filter(each -> each.name() != name).toList();
    return Wrapping.lines(
        prefix, " ".repeat(prefix.length() + 2), lead(name, leads) + companions(companions));
  }

  private String lead(int name, List<Change> leads) {
    if (leads.isEmpty()) {
      List<Integer> installed = labels.initialVersions(name);
      return installed.isEmpty()
          ? "leave out " + labels.name(name)
          : "keep " + labels.installed(installed);
    }
    Change first = leads.get(0);
    if (leads.size() == 1) {
      return labels.change(first);
    }
    String from = first.before().isEmpty() ? "" : labels.versions(first.before()) + " -> ";
    String to = labels.ranges(Lists.transform(leads, change -> change.after().get(0)));
    return first.kind() + " " + labels.name(name) + " " + from + to + " (any one)";
  }

  /** Such as "; also install a 1, b 2; remove c 1", or nothing. */
  private String companions(List<Change> changes) {
    int shown = changes.size() > PACKAGES_SHOWN + 1 ? PACKAGES_SHOWN : changes.size();
    List<String> parts = new ArrayList<>();
    for (List<Change> alike : Groups.of(labels.sorted(changes.subList(0, shown)), Change::kind)) {
      parts.add(
          alike.get(0).kind()
              + " "
              + String.join(", ", Lists.transform(alike, labels::transition)));
    }
    if (shown < changes.size()) {
      parts.add("and " + (changes.size() - shown) + " more changes");
    }
    return parts.isEmpty() ? "" : "; also " + String.join("; ", parts);
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!ties.addable().isEmpty()) {
      remarks.add(
          "The criteria do not mind packages that nothing needs: an optimal solution can also have %s.%s"
              .formatted(
                  packages(ties.addable(), "or"),
                  ties.mayHaveMoreAddable() ? " There may be more." : ""));
    }
    if (!ties.removable().isEmpty()) {
      remarks.add(
          "The criteria do not mind losing packages: an optimal solution can do without %s, with nothing in its place."
              .formatted(packages(ties.removable(), "or")));
    }
    if (ties.cutShort() != null) {
      remarks.add(undecided());
    }
    return remarks;
  }

  private String undecided() {
    List<Integer> undecided = ties.undecided();
    if (undecided == null) {
      return ties.plan().solved().cutShort() == null
          ? "The plan is optimal, but the search was cut short, and no package is decided."
          : "The search was cut short before the plan was proven optimal, so no package is decided.";
    }
    return "The search was cut short, so alternatives may be missing."
        + (undecided.isEmpty() ? "" : " Still undecided: " + packages(undecided, "and") + ".");
  }

  /** The first few, each with its version. */
  private String packages(List<Integer> packages, String conjunction) {
    return Printable.listed(
        Lists.transform(packages, labels::pkg), PACKAGES_SHOWN, conjunction, "others");
  }
}
