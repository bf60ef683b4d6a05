package org.lexcudf.report.text;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.plan.KeptBack;
import org.lexcudf.explain.plan.Support;
import org.lexcudf.explain.plan.Trigger;
import org.lexcudf.explain.plan.WhatIf;
import org.lexcudf.explain.plan.Why;
import org.lexcudf.explain.plan.WhyNot;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.words.FaultSentences;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Sentences;
import org.lexcudf.report.words.Texts;
import org.lexcudf.report.words.Wrapping;

/**
 * The answer to "why" or "why not" in words.
 *
 * @param status one word for programs; see docs/json.md
 * @param lines the answer for people, its point first
 * @param chain the facts that lead to the package, from the first cause down
 * @param alternative the solve without the change, or with the package, if there was one
 */
public record QuestionText(
    String status,
    List<String> lines,
    List<String> chain,
    @Nullable WhatIf alternative,
    @Nullable RefutationText refutation) {
  private static final int CHAIN_LINES = 30;
  private static final int MAX_INDENT = 12;
  private static final int CHANGES_SHOWN = 12;

  /** The answer, unless the finding is that there is no plan to ask about. */
  public static Optional<QuestionText> of(Finding finding) {
    if (finding instanceof Why why) {
      return Optional.of(ofWhy(why));
    }
    return finding instanceof WhyNot whyNot ? Optional.of(ofWhyNot(whyNot)) : Optional.empty();
  }

  private static QuestionText ofWhy(Why why) {
    Labels labels = Labels.of(why.plan().document());
    String asked = labels.naming().show(why.asked().origin());
    WhatIf alone = why.alone();
    if (alone == null) {
      String absence =
          " is not installed, and the plan leaves it out; why-not says what it would take.";
      return why.supports().isEmpty() ? plain("absent", asked + absence) : staying(why, labels);
    }
    List<String> facts = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    Sentences sentences = new Sentences(why.plan().document());
    for (Change change : labels.sorted(why.changes())) {
      lines.add("The plan will " + labels.change(change) + ", because:");
      List<String> chain =
          Lists.transform(
              why.plan().causes().chain(change),
              cause -> sentences.trigger(cause.trigger()) + "  => " + labels.change(cause.part()));
      facts.addAll(chain);
      lines.addAll(staircase(chain));
    }
    for (Support support : why.supports()) {
      lines.addAll(keeping(support, labels.pkg(support.pkg()), why, labels));
    }
    // The criteria have no say in the removal of what nothing needs.
    if (!why.changes().stream()
        .allMatch(change -> why.plan().causes().of(change).trigger() instanceof Trigger.Unneeded)) {
      lines.add("");
      // Leaving the packages alone says nothing of their names' other versions.
      String alternative =
          why.isAboutSomeNewVersions()
              ? "Doing without " + asked
              : "Leaving " + asked + " as it was";
      lines.addAll(Wrapping.sentence(alternative + " " + judgement(alone)));
    }
    return new QuestionText("changed", lines, facts, alone, null);
  }

  private static QuestionText plain(String status, String line) {
    return new QuestionText(status, Wrapping.sentence(line), List.of(), null, null);
  }

  private static QuestionText staying(Why why, Labels labels) {
    boolean isOne = why.present().size() == 1;
    List<String> lines =
        Wrapping.sentence(
            "%s %s installed already, and the plan leaves %s alone."
                .formatted(
                    labels.installed(why.present()), isOne ? "is" : "are", isOne ? "it" : "them"));
    int opening = lines.size();
    List<String> facts = new ArrayList<>();
    for (Support support : why.supports()) {
      lines.addAll(keeping(support, isOne ? "it" : labels.pkg(support.pkg()), why, labels));
      facts.addAll(chain(support, why, labels));
    }
    Why.Missed missed = why.missed();
    if (missed != null) {
      return keptBack(missed, why, lines.subList(opening, lines.size()), facts);
    }
    int untold = why.present().size() - why.supports().size();
    if (untold > 0) {
      lines.add("... and " + untold + " more; ask about each by its version.");
    }
    return new QuestionText("unchanged", lines, facts, null, null);
  }

  /** The cause comes first, then what the upgrade would take, and last who needs the package. */
  private static QuestionText keptBack(
      Why.Missed missed, Why why, List<String> support, List<String> facts) {
    Document document = why.plan().document();
    List<String> lines =
        Wrapping.sentence(
            Texts.capitalised(new KeptBackText(document).sentence(missed.keptBack())) + ".");
    WhatIf with = missed.with();
    RefutationText refutation =
        missed.refutation() == null ? null : new RefutationText(missed.refutation());
    if (refutation != null) {
      lines.addAll(refutation.body());
    } else if (with != null && !(missed.keptBack().obstacle() instanceof KeptBack.Searched)) {
      lines.addAll(Wrapping.sentence("Making it " + judgement(with)));
    }
    lines.add("");
    lines.addAll(support);
    return new QuestionText("unchanged", lines, facts, with, refutation);
  }

  /** Says who needs a package that stays. A need that another version meets does not count. */
  private static List<String> keeping(Support support, String subject, Why why, Labels labels) {
    Universe universe = labels.universe();
    int name = universe.nameOf(support.pkg());
    boolean hasTwin = why.plan().installation().versionsOf(universe, name).size() > 1;
    List<String> chain = chain(support, why, labels);
    Schema schema = universe.schema();
    String needed = hasTwin ? "just " + labels.pkg(support.pkg()) : subject;
    String heading;
    if (support.isWanted()) {
      heading = "What keeps " + subject + ":";
    } else if (chain.isEmpty()) {
      String orWeakly =
          schema
              .declared(DeclaredRelation.Effect.WISHES)
              .map(weak -> " or " + weak.verb() + " it")
              .collect(Collectors.joining());
      String uses =
          hasTwin ? "asks for " + needed : schema.verb(Property.DEPENDS) + " " + needed + orWeakly;
      heading = "After the plan, nothing that is installed " + uses + ".";
    } else {
      heading = "Nothing that is requested, kept or known to be manual needs " + needed + ", but:";
    }
    return Joined.lists(Wrapping.sentence(heading), staircase(chain));
  }

  private static List<String> chain(Support support, Why why, Labels labels) {
    Sentences sentences = new Sentences(why.plan().document());
    List<String> chain = new ArrayList<>(Lists.transform(support.chain(), sentences::need));
    Fact wish = support.wish();
    if (wish != null) {
      chain.add(0, sentences.fact(wish));
    } else if (support.manual()) {
      String manual = labels.nameOf(support.top()) + " was installed manually";
      chain.add(0, sentences.optionalWish(labels.universe().nameOf(support.top())).orElse(manual));
    }
    return chain;
  }

  /** Each step under the one before, without the middle of a long chain. */
  private static List<String> staircase(List<String> chain) {
    List<String> steps = new ArrayList<>(chain);
    if (chain.size() > CHAIN_LINES) {
      List<String> middle = steps.subList(CHAIN_LINES / 2, chain.size() - CHAIN_LINES / 2);
      middle.clear();
      middle.add("... (" + Texts.counted(chain.size() - CHAIN_LINES, "step") + " left out)");
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      String indent = "   ".repeat(Math.min(i, MAX_INDENT));
      lines.addAll(Wrapping.lines(indent + "└─ ", indent + "     ", steps.get(i)));
    }
    return lines;
  }

  private static QuestionText ofWhyNot(WhyNot whyNot) {
    Labels labels = Labels.of(whyNot.plan().document());
    Origin asked = whyNot.asked().origin();
    WhatIf with = whyNot.with();
    if (with == null) {

      boolean byName = whyNot.present().stream().anyMatch(labels.naming().namedIn(asked)::test);
      String provided = byName ? "" : ", which provides " + labels.naming().show(asked);
      return plain(
          "present", "The plan does have " + labels.installed(whyNot.present()) + provided + ".");
    }
    String status = Ascii.toLowerCase(with.verdict().name());
    List<String> lines =
        Wrapping.sentence("Installing " + labels.naming().show(asked) + " " + judgement(with));
    if (!whyNot.present().isEmpty()) {
      lines.add(
          "The plan does have %s, but asking for it means %s."
              .formatted(
                  labels.installed(whyNot.present()), labels.naming().vocabulary().versionMeant()));
    }
    Refutation refutation = whyNot.refutation();
    if (refutation != null) {
      RefutationText text = new RefutationText(refutation);
      lines.addAll(text.body());
      return new QuestionText(status, lines, List.of(), with, text);
    }
    List<Change> changes = whyNot.differences();
    if (!changes.isEmpty()) {
      lines.addAll(List.of("", "Compared with the plan, it would:"));
    }
    changes.stream()
        .sorted(Comparator.comparing(Change::kind).reversed())
        .limit(CHANGES_SHOWN)
        .forEach(change -> lines.add("  " + deviation(change, labels)));
    if (changes.size() > CHANGES_SHOWN) {
      lines.add(
          "  ... and differ in " + Texts.counted(changes.size() - CHANGES_SHOWN, "more package"));
    }
    List<String> rules = Lists.transform(whyNot.overridden(), new FaultSentences(labels)::rule);
    if (!rules.isEmpty()) {
      lines.addAll(List.of("", "Asking for it overrides what binds the plan:"));
      lines.addAll(Wrapping.lines("  ", "  ", Printable.shortened(rules, "; ")));
    }
    return new QuestionText(status, lines, List.of(), with, null);
  }

  /** Words how another solution differs from the plan, as what it would do to the system. */
  private static String deviation(Change change, Labels labels) {
    List<Integer> initial = labels.initialVersions(change.name());
    String name = labels.name(change.name());
    String planned = labels.versions(change.before());
    String instead = name + " " + labels.versions(change.after());
    if (change.after().isEmpty()) {
      return initial.isEmpty()
          ? "do without " + name + " " + planned
          : "remove " + name + " " + labels.versions(initial);
    }
    String verb = initial.isEmpty() ? "install " : "move to ";
    String action = (change.after().equals(initial) ? "keep " : verb) + instead;
    if (!change.before().isEmpty()) {
      return action + " instead of " + planned;
    }
    return initial.isEmpty() ? action : action + " instead of removing it";
  }

  static String judgement(WhatIf whatIf) {
    String differences =
        String.join(", and ", Lists.transform(whatIf.differences(), QuestionText::difference));
    return switch (whatIf.verdict()) {
      case IMPOSSIBLE -> "is impossible.";
      case WORSE -> "is possible, at a price: " + differences + ".";
      case BETTER -> "is possible, and allows a better plan: " + differences + ".";
      case EQUAL ->
          "is an equally good choice"
              + (differences.isEmpty() ? " by the criteria." : ": " + differences + ".");
      case UNKNOWN ->
          whatIf.solution().isPresent()
              ? "is possible; the search for its price was cut short."
              : "was not settled before the search was cut short.";
    };
  }

  private static String difference(WhatIf.Difference difference) {
    BigInteger rise = difference.to().subtract(difference.from());
    String values = " (" + difference.from() + " -> " + difference.to() + ")";
    String label = difference.term().label();
    if (label != null) {
      return (rise.signum() > 0 ? "more " : "fewer ") + label + values;
    }
    String trend = difference.isWorse() ? " gets worse by " : " gets better by ";
    return difference.term().criterion() + trend + rise.abs() + values;
  }

  public String text(Palette palette) {
    return Texts.headed(lines, palette);
  }
}
