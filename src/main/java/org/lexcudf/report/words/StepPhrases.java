package org.lexcudf.report.words;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.argument.Step;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/** The steps of an argument in English. A step is one sentence, made of parts. */
public record StepPhrases(Sentences sentences, Labels labels, Problem problem) {
  private static final int RIVALS_NAMED = 2;

  public StepPhrases(Document document) {
    this(new Sentences(document), Labels.of(document), document.problem());
  }

  /** What the step states. */
  public String text(Step step) {
    return String.join(", ", statement(step));
  }

  /** What stands against the step, in full, and what its branch concludes. */
  public List<String> remarks(Step step) {
    List<String> remarks = new ArrayList<>(objections(step, rival -> false));
    conclusion(step).ifPresent(remarks::add);
    return remarks;
  }

  public List<String> statement(Step step) {
    Claim claim = step.claim();
    return statement(claim, subjects(claim.subjects(), step.parent()), providers(step));
  }

  /** A claim outside any argument. */
  public List<String> statement(Claim claim) {
    return statement(claim, subjects(claim.subjects(), Optional.empty()), "");
  }

  private List<String> statement(Claim claim, String subjects, String aside) {
    List<String> parts = Lists.newArrayList(sentences.claim(claim, subjects) + aside);
    if (claim.kind() == Fact.Kind.PREFER) {
      unmatchedItems(claim.first().preference(problem)).ifPresent(parts::add);
    } else if (claim.isUnmatched() && claim.kind().hasOrigin() && sentences.ban(claim).isEmpty()) {
      parts.addAll(
          new NearMissPhrases(labels, claim.first().origin(problem), claim.nearMisses(problem))
              .ending(sentences.isQuoted(claim) ? "but" : "since", claim.kind().isWish()));
    } else if (claim.kind() == Fact.Kind.UPGRADE) {
      parts.add("which allows a single version, no lower than before");
    }
    return parts;
  }

  /** Several versions are named by the bound above them, if they are all that it allows. */
  private String subjects(VersionSet versions, Optional<Step> parent) {
    List<Integer> packages = versions.packages();
    if (packages.size() < 2 || labels.naming().advice().hidesVersionsOf(packages.get(0))) {
      return labels.packages(versions);
    }
    Universe universe = labels.universe();
    String every = "every version of " + labels.nameOf(packages.get(0));
    if (packages.size() == universe.versionCount(universe.nameOf(packages.get(0)))) {
      return every;
    }
    return parent
        .map(Step::claim)
        .filter(above -> above.kind().hasOrigin() && above.targets().equals(versions))
        .flatMap(above -> Bound.tryParse(sentences.object(above)))
        .filter(bound -> bound.name().equals(labels.nameOf(packages.get(0))))
        .flatMap(StepPhrases::inWords)
        .map(limit -> every + " " + limit)
        .orElseGet(() -> labels.packages(versions));
  }

  private static Optional<String> inWords(Bound bound) {
    String version = bound.limits().isEmpty() ? "" : bound.limits().get(0).version();
    return switch (bound.relation()) {
      case BELOW -> Optional.of("before " + version);
      case AT_MOST -> Optional.of("up to " + version);
      case ABOVE -> Optional.of("after " + version);
      case AT_LEAST -> Optional.of("from " + version + " on");
      case ANY, EQUAL, NOT_EQUAL -> Optional.empty();
    };
  }

  /** Introduces the packages that the claim means without naming them. */
  private String providers(Step step) {
    Claim claim = step.claim();
    if (!claim.kind().hasOrigin()
        || claim.targets().isEmpty()
        || !sentences.namesWhatIsWritten(claim)) {
      return "";
    }
    IntPredicate isNamed = labels.naming().namedIn(claim.first().origin(problem));
    VersionSet meant = claim.kind() == Fact.Kind.CONFLICTS ? step.left() : claim.targets();
    List<Integer> providers = meant.packages().stream().filter(pkg -> !isNamed.test(pkg)).toList();
    if (providers.isEmpty()) {
      return "";
    }
    String also = providers.size() < meant.size() ? "also " : "";
    return " (" + also + "provided by " + labels.packages(providers, " and ") + ")";
  }

  private Optional<String> unmatchedItems(Preference preference) {
    List<String> unmatched =
        preference.formula().items(true).stream()
            .filter(item -> item.candidates().isEmpty())
            .map(item -> labels.object(item.origin()))
            .distinct()
            .toList();
    return unmatched.isEmpty()
        ? Optional.empty()
        : Optional.of("and nothing matches " + Printable.shortened(unmatched, " or "));
  }

  /** A rival that the reader has seen is only pointed to, and any other is stated. */
  public List<String> objections(Step step, Predicate<Step> isSeen) {
    List<Step> rivals = step.rivals();
    List<String> parts = new ArrayList<>();
    if (!rivals.isEmpty()) {
      parts.addAll(
          rivals.stream().allMatch(isSeen)
              ? List.of(pointingTo(rivals, step))
              : stating(rivals, step));
    }
    for (Step.PartialClash partial : step.partialClashes()) {
      boolean isAll = parts.isEmpty() && partial.own().equals(step.claim().targets());
      String subject = isAll ? "which" : "and " + labels.packages(partial.own());
      parts.add(subject + " cannot be installed beside " + labels.packages(partial.others()));
    }
    if (!parts.isEmpty()) {
      parts.set(parts.size() - 1, Iterables.getLast(parts) + singletons(step));
    }
    return parts;
  }

  /** Points back from a rival to the dead end that it causes, which the reader has seen already. */
  public String asSeenRival(Step deadEnd) {
    return "which clashes with " + label(deadEnd) + " above" + singletons(deadEnd);
  }

  private String pointingTo(List<Step> rivals, Step step) {
    String others =
        Printable.shortened(Lists.transform(rivals, this::label), RIVALS_NAMED, " and ");
    if (step.claim().excludes()) {
      return "but " + others + " is needed above";
    } else if (step.isDeadEnd()
        && rivals.stream().allMatch(rival -> rival.claim().kind() == Fact.Kind.REMOVE)) {
      return "which the request removes";
    }
    return step.isDeadEnd()
        ? "which clashes with " + others + " above"
        : "and with " + others + " above that leaves only " + labels.packages(step.left());
  }

  private List<String> stating(List<Step> rivals, Step step) {
    List<String> parts = new ArrayList<>();
    for (Step rival : rivals.subList(0, Math.min(rivals.size(), RIVALS_NAMED))) {
      parts.add((parts.isEmpty() ? "but " : "and ") + text(rival));
    }
    if (rivals.size() > RIVALS_NAMED) {
      parts.add("and " + (rivals.size() - RIVALS_NAMED) + " more against it");
    }
    if (!step.isDeadEnd()) {
      parts.add("which leaves only " + labels.packages(step.left()));
    }
    return parts;
  }

  private String label(Step rival) {
    Claim claim = rival.claim();
    return switch (claim.kind()) {
      case CONFLICTS -> labels.packages(claim.subjects());
      case UPGRADE -> "the upgrade of " + sentences.object(claim);
      case REMOVE -> "the removal of " + sentences.object(claim);
      default -> (claim.excludes() ? "the absence of " : "") + sentences.shortObject(claim);
    };
  }

  /** Where versions can usually be installed together, it has to be said that these cannot. */
  private String singletons(Step step) {
    List<String> names = Lists.transform(step.singleVersions(), sentences::object);
    String term = labels.naming().vocabulary().singleVersion().orElse(null);
    if (term == null || names.isEmpty()) {
      return "";
    }
    String verb = names.size() == 1 ? " is a " + term : " are " + term + "s";
    return " (" + Printable.shortened(names, " and ") + verb + ")";
  }

  public Optional<String> conclusion(Step step) {
    return step.conclusion().map(conclusion -> words(conclusion, step));
  }

  private String words(Step.Conclusion conclusion, Step step) {
    VersionSet needed = conclusion.needed();
    String subject =
        conclusion.subjects().isEmpty()
            ? sentences.object(step.claim())
            : subjects(conclusion.subjects(), step.parent());
    return "so "
        + subject
        + (needed.isEmpty() ? " is ruled out" : " needs " + labels.packages(needed));
  }

  /** The keep of a rule that the file writes as a package goes without saying. */
  public boolean isSelfEvident(Step step) {
    return step.claim().kind() == Fact.Kind.KEEP
        && labels.standIn(step.claim().first().subject()).isPresent();
  }
}
