package org.lexcudf.report.text;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Vocabulary;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.Step;
import org.lexcudf.explain.Trigger;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;

/** The claims, steps and triggers of one document in English. */
public final class Sentences {
  private final Problem problem;
  private final Universe universe;
  private final Labels labels;
  private final Vocabulary words;
  private final OriginPhrases origins;

  public Sentences(Document document) {
    this.problem = document.problem();
    this.universe = problem.universe();
    this.labels = Labels.of(document);
    this.words = document.naming().vocabulary();
    this.origins = new OriginPhrases(labels);
  }

  /** Where else to look for what is missing, if the files say. */
  static Optional<String> elsewhere(Document document) {
    List<String> unread =
        Lists.transform(document.ecosystem().policy().unreadRepositories(), Printable::of);
    return unread.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "What is missing may be in a repository that the files refer to: "
                + Printable.shortened(unread, " or ")
                + ". Nothing is fetched; give a copy with --repo.");
  }

  FaultSentences faults() {
    return new FaultSentences(labels, origins);
  }

  public String fact(Fact fact) {
    return claim(Claim.of(List.of(fact), problem));
  }

  /** The claim as a clause of a sentence. */
  String claim(Claim claim) {
    Fact first = claim.first();
    String object = object(claim);
    return switch (claim.kind()) {
      case INSTALL ->
          first.isHypothetical(problem)
              ? object + " is to be installed"
              : "the request installs " + object;
      case REMOVE -> "the request removes " + object;
      case UPGRADE -> "the request upgrades " + object;
      case PREFER -> object + " is to be met";
      case DEMAND -> object + demand(problem.demands().get(first.index()));
      case KEEP ->
          object
              + (isStandIn(first.subject())
                  ? " must hold"
                  : " must stay (" + universe.keep(first.subject()).origin() + ")");
      case DEPENDS ->
          labels.packages(claim.subjects())
              + condition(claim.condition())
              + ban(claim)
                  .map(why -> " cannot be installed: " + why)
                  .orElse(" " + verb(first.clause()) + " " + object);
      case CONFLICTS -> labels.packages(claim.subjects()) + " conflicts with " + object;
      case EXCLUSIVE ->
          singleVersion(object).orElse("each version of " + object + " conflicts with the others");
    };
  }

  private boolean isStandIn(int pkg) {
    return labels.standIn(pkg).isPresent();
  }

  private String verb(Clause clause) {
    return isStandIn(clause.pkg()) ? "needs" : words.verb(clause);
  }

  /** The line of a step as the start of a sentence. A name keeps its letters there. */
  String opening(Step step) {
    Fact first = step.claim().first();
    boolean startsWithName =
        switch (first.kind()) {
          case INSTALL -> first.isHypothetical(problem);
          case REMOVE, UPGRADE, PREFER -> false;
          case DEMAND -> true;
          case KEEP, DEPENDS, CONFLICTS -> !isStandIn(first.subject());
          case EXCLUSIVE ->
              words.singleVersion().isPresent() || step.point() instanceof Step.VersionClash;
        };
    return startsWithName ? step(step) : Texts.capitalised(step(step));
  }

  private static String demand(Demand demand) {
    if (demand.rule() != null) {
      return (demand.safeguard() ? " must stay (" : " is always installed (") + demand.rule() + ")";
    }
    return demand.present() ? " is to be installed" : " is to stay out";
  }

  private static String verb(Demand demand) {
    if (demand.safeguard()) {
      return "keep";
    }
    return demand.present() ? "install" : "leave out";
  }

  private String condition(int pkg) {
    return pkg == Universe.NO_PACKAGE ? "" : ", if " + labels.pkg(pkg) + " is installed,";
  }

  private Optional<String> singleVersion(String subject) {
    return words
        .singleVersion()
        .map(term -> subject + " is a " + term + ": only one version can be installed");
  }

  private Optional<String> ban(Claim claim) {
    if (claim.kind() == Fact.Kind.DEPENDS
        && claim.first().origin(problem) instanceof Origin.Ban ban) {
      return Optional.of(origins.ban(ban));
    }
    return Optional.empty();
  }

  /** Whether it is a dependency that no package matches. */
  boolean lacksMatch(Claim claim) {
    return claim.kind() == Fact.Kind.DEPENDS && claim.targets().isEmpty() && ban(claim).isEmpty();
  }

  /** A heading for the packages that are broken by a dependency that nothing matches. */
  String shortage(Claim claim) {
    boolean isElsewhere =
        claim.first().origin(problem).nearMisses().stream()
            .anyMatch(miss -> miss.mismatch() == NearMiss.Mismatch.ARCHITECTURE);
    return ban(claim)
        .orElseGet(
            () ->
                isElsewhere
                    ? "Multi-Arch lets nothing meet " + object(claim)
                    : object(claim) + " is missing");
  }

  /** What a wish asks for, as in "it is impossible to ...". */
  public String action(Claim wish) {
    String verb =
        switch (wish.kind()) {
          case REMOVE, UPGRADE, KEEP -> wish.kind().toString();
          case PREFER -> "meet";
          case DEMAND -> verb(problem.demands().get(wish.first().index()));
          default -> "install";
        };
    return verb + " " + object(wish);
  }

  /** The claim's targets, as the input has them if all its facts agree. */
  public String object(Claim claim) {
    Fact first = claim.first();
    return switch (claim.kind()) {
      case INSTALL, REMOVE, UPGRADE -> origins.object(first.origin(problem));
      case PREFER -> "the preference \"" + first.preference(problem).text() + "\"";
      case DEPENDS, CONFLICTS -> ban(claim).orElseGet(() -> relationObject(claim));
      case DEMAND ->
          problem.demands().get(first.index()).safeguard()
              ? labels.nameOf(claim.targets().packages().get(0))
              : labels.packages(claim.targets());
      case EXCLUSIVE -> labels.name(first.subject());
      case KEEP ->
          switch (universe.keep(first.subject()).extent()) {
            case PACKAGE -> labels.nameOf(first.subject());
            case FEATURE -> "what " + labels.pkg(first.subject()) + " provides";
            case VERSION, NONE -> labels.pkg(first.subject());
          };
    };
  }

  private String relationObject(Claim claim) {
    String first = origins.object(claim.first().origin(problem));
    if (claim.facts().stream()
        .allMatch(fact -> origins.object(fact.origin(problem)).equals(first))) {
      return first;
    }
    return claim.targets().isEmpty()
        ? first + " or the like"
        : labels.packages(claim.targets()) + " (the bounds vary)";
  }

  /** The line of a step, which states one claim. */
  String step(Step step) {
    Claim claim = step.claim();
    if (step.point() instanceof Step.Unmatched unmatched && ban(claim).isEmpty()) {
      return claim(claim)
          + new NearMissPhrases(labels, claim.first().origin(problem), unmatched.nearMisses())
              .ending(claim.kind().isWish());
    } else if (step.point() instanceof Step.Objection) {
      return "but " + claim(claim);
    } else if (claim.kind() == Fact.Kind.PREFER) {
      return claim(claim) + unmatchedItems(claim.first().preference(problem));
    } else if (step.point() instanceof Step.VersionClash clash) {
      String own = labels.packages(clash.own());
      return singleVersion(own).orElse(own + " conflicts with every other " + object(claim));
    }
    return claim(claim)
        + (claim.kind() == Fact.Kind.UPGRADE
            ? ", which allows a single version, no lower than before"
            : "");
  }

  private String unmatchedItems(Preference preference) {
    List<String> unmatched =
        preference.formula().items(true).stream()
            .filter(item -> item.candidates().isEmpty())
            .map(item -> origins.object(item.origin()))
            .distinct()
            .toList();
    return unmatched.isEmpty()
        ? ""
        : ", and nothing matches " + Printable.shortened(unmatched, " or ");
  }

  /** The other side of a clash, a fact to a line. */
  List<String> remarks(Step step) {
    List<String> remarks = new ArrayList<>();
    if (step.point() instanceof Step.Conflict conflict) {
      Origin origin = step.claim().first().origin(problem);
      List<Integer> providers =
          conflict.hit().packages().stream()
              .filter(pkg -> !labels.naming().isNamedIn(origin, pkg))
              .toList();
      if (!providers.isEmpty()) {
        remarks.add("which is provided by " + labels.packages(providers, " and "));
      }
      Claim rival = conflict.rival();
      if (rival != null) {
        remarks.add((conflict.hit().containsAll(rival.targets()) ? "but " : "and ") + claim(rival));
      }
    } else if (step.point() instanceof Step.VersionClash clash) {
      remarks.add((clash.disjoint() ? "but " : "and ") + claim(clash.rival()));
    }
    return remarks;
  }

  String trigger(Trigger trigger) {
    if (trigger instanceof Trigger.Wish wish) {
      return fact(wish.fact());
    } else if (trigger instanceof Trigger.Needed needed) {
      return need(needed.clause());
    } else if (trigger instanceof Trigger.Unmet unmet) {
      if (unmet.clause().origin(universe) instanceof Origin.Ban) {
        return need(unmet.clause());
      }
      return need(unmet.clause())
          + (unmet.lost() == Universe.NO_PACKAGE
              ? ", which was unmet from the start"
              : ", which is no longer met");
    } else if (trigger instanceof Trigger.Mended mended) {
      return need(mended.clause())
          + (mended.lost() == Universe.NO_PACKAGE
              ? ", which was unmet from the start"
              : ", and " + labels.pkg(mended.lost()) + " goes");
    } else if (trigger instanceof Trigger.Displaced displaced) {
      return labels.pkg(displaced.owner()) + " conflicts with " + labels.pkg(displaced.rival());
    }
    return optionalWish(((Trigger.Chosen) trigger).name())
        .orElse("it is part of the best solution by the criteria");
  }

  /** Says that the name is asked for if it can be had, where that is so. */
  Optional<String> optionalWish(int name) {
    return problem.isOptional(name)
        ? Optional.of(labels.name(name) + " is wanted if the criteria can have it")
        : Optional.empty();
  }

  String need(Clause clause) {
    String subject = labels.pkg(clause.pkg()) + condition(clause.condition(universe));
    Origin origin = clause.origin(universe);
    if (origin instanceof Origin.Ban ban) {
      return subject + " cannot be installed: " + origins.ban(ban);
    }
    return subject + " " + verb(clause) + " " + origins.object(origin);
  }
}
