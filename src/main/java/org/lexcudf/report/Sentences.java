package org.lexcudf.report;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Vocabulary;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.Reason;
import org.lexcudf.explain.Step;
import org.lexcudf.explain.VersionSet;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Item;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;

/** Claims, steps and reasons in English. */
public final class Sentences {

  private final Problem problem;
  private final Ecosystem ecosystem;
  private final Vocabulary words;
  private final Labels labels;

  public Sentences(Problem problem, Labels labels) {
    this.problem = problem;
    this.ecosystem = labels.ecosystem();
    this.words = ecosystem.vocabulary();
    this.labels = labels;
  }

  public String fact(Fact fact) {
    return claim(Claim.of(List.of(fact), problem));
  }

  /** As a clause of a sentence. */
  String claim(Claim claim) {
    String object = object(claim);
    return switch (claim.kind()) {
      case INSTALL -> "the request installs " + object;
      case REMOVE -> "the request removes " + object;
      case UPGRADE -> "the request upgrades " + object;
      case PREFER -> object + " is to be met";
      case DEMAND ->
          problem.demands().get(claim.first().index()).standing()
              ? object
                  + " is always installed ("
                  + ecosystem.keep(claim.targets().packages().get(0))
                  + ")"
              : object + (claim.excludes() ? " is to stay out" : " is to be installed");
      case KEEP -> object + " must stay (" + ecosystem.keep(claim.first().subject()) + ")";
      case DEPENDS ->
          labels.packages(claim.subjects())
              + ban(claim)
                  .map(why -> " cannot be installed: " + why)
                  .orElse(" " + words.dependsOn() + " " + object);
      case CONFLICTS -> labels.packages(claim.subjects()) + " conflicts with " + object;
      case EXCLUSIVE ->
          words.exclusive().isEmpty()
              ? "each version of " + object + " conflicts with the others"
              : object + words.exclusive();
    };
  }

  Optional<String> ban(Claim claim) {
    return claim.kind() == Fact.Kind.DEPENDS && claim.first().items(problem).isEmpty()
        ? ecosystem.ban(claim.first().clause())
        : Optional.empty();
  }

  /** What a wish asks for, as in "it is impossible to ...". */
  String action(Claim wish) {
    String verb =
        switch (wish.kind()) {
          case REMOVE, UPGRADE, KEEP -> wish.kind().toString();
          case PREFER -> "meet";
          default -> wish.excludes() ? "leave out" : "install";
        };
    return verb + " " + object(wish);
  }

  /** The claim's targets, as the input has them if all its facts agree. */
  String object(Claim claim) {
    Fact first = claim.first();
    return switch (claim.kind()) {
      case INSTALL, REMOVE, UPGRADE -> ecosystem.requirement(first.requirement(problem));
      case PREFER -> "the preference \"" + first.preference(problem).text() + "\"";
      case DEPENDS, CONFLICTS -> relationObject(claim);
      case DEMAND ->
          claim.targets().isEmpty()
              ? ecosystem.requirement(requireNonNull(problem.demands().get(first.index()).asked()))
              : labels.packages(claim.targets());
      case EXCLUSIVE -> labels.name(first.subject());
      case KEEP ->
          switch (problem.universe().keep(first.subject())) {
            case PACKAGE -> labels.nameOf(first.subject());
            case FEATURE -> "what " + labels.pkg(first.subject()) + " provides";
            default -> labels.pkg(first.subject());
          };
    };
  }

  private String relationObject(Claim claim) {
    String first = ecosystem.clause(claim.first().clause());
    if (claim.facts().stream().allMatch(fact -> ecosystem.clause(fact.clause()).equals(first))) {
      return first;
    }
    return claim.targets().isEmpty()
        ? first + " or the like"
        : labels.packages(claim.targets()) + " (the bounds vary)";
  }

  /** One fact. */
  String step(Step step) {
    Claim claim = step.claim();
    if (step.point() instanceof Step.Unmatched unmatched) {
      return claim(claim) + (ban(claim).isPresent() ? "" : absence(claim, unmatched.others()));
    } else if (step.point() instanceof Step.Objection) {
      return "but " + claim(claim);
    } else if (claim.kind() == Fact.Kind.PREFER) {
      List<String> unmatched =
          claim.first().preference(problem).formula().items(true).stream()
              .filter(item -> Matches.packages(problem.universe(), item.alternatives()).length == 0)
              .map(ecosystem::requirement)
              .distinct()
              .toList();
      return claim(claim)
          + (unmatched.isEmpty()
              ? ""
              : ", and nothing matches " + Printable.shortened(unmatched, " or "));
    } else if (step.point() instanceof Step.VersionClash clash) {
      return labels.packages(clash.own())
          + (words.exclusive().isEmpty()
              ? " conflicts with every other " + object(claim)
              : words.exclusive());
    }
    return claim(claim)
        + (claim.kind() == Fact.Kind.UPGRADE
            ? ", which allows a single version, no lower than before"
            : "");
  }

  /** The other side of a clash, a fact to a line. */
  List<String> remarks(Step step) {
    List<String> remarks = new ArrayList<>();
    if (step.point() instanceof Step.Conflict conflict) {
      List<Integer> providers =
          conflict.hit().packages().stream().filter(pkg -> !isNamedIn(step.claim(), pkg)).toList();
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

  private boolean isNamedIn(Claim claim, int pkg) {
    return claim.kind().isRelation()
        ? ecosystem.isNamedIn(claim.first().clause(), pkg)
        : claim.first().items(problem).stream()
            .anyMatch(item -> item.name().equals(problem.universe().nameText(pkg)));
  }

  /** The end of the sentence for a requirement that nothing matches. */
  private String absence(Claim claim, VersionSet others) {
    List<Item> items = claim.first().items(problem);
    Optional<String> hidden = ecosystem.hidden(claim.first(), problem);
    if (items.isEmpty()) {
      return ", which cannot be had";
    } else if (!others.isEmpty()) {
      return ", but " + shortfall(claim, others) + hidden.map(text -> "; " + text).orElse("");
    } else if (hidden.isPresent()) {
      return ", but " + hidden.get();
    }
    Optional<String> respelled =
        items.stream().flatMap(item -> ecosystem.respelled(item).stream()).findFirst();
    if (respelled.isPresent()) {
      return ", which no package provides as it is spelled; the document calls it "
          + respelled.get();
    }
    List<String> nearest = claim.kind().isWish() ? ecosystem.nearestNames(items.get(0)) : List.of();
    return ", which no "
        + words.thing()
        + " provides"
        + (nearest.isEmpty() ? "" : " (did you mean " + String.join(" or ", nearest) + "?)");
  }

  private String shortfall(Claim claim, VersionSet others) {
    ListMultimap<Boolean, Integer> byName =
        Multimaps.index(others.packages(), pkg -> isNamedIn(claim, pkg));
    String providers = labels.packages(byName.get(false), " and ");
    return byName.get(true).isEmpty()
        ? "what is provided by " + providers + " does not fit"
        : "there is only "
            + labels.packages(byName.get(true), " and ")
            + (providers.isEmpty()
                ? ""
                : ", and what is provided by " + providers + " does not fit");
  }

  public String reason(Reason reason) {
    if (reason instanceof Reason.Wish wish) {
      return fact(wish.fact());
    } else if (reason instanceof Reason.Needed needed) {
      return need(needed.clause());
    } else if (reason instanceof Reason.Unmet unmet) {
      return need(unmet.clause())
          + (unmet.lost() == Universe.NO_PACKAGE
              ? ", which was unmet from the start"
              : ", which is no longer met");
    } else if (reason instanceof Reason.Mended mended) {
      return need(mended.clause())
          + (mended.lost() == Universe.NO_PACKAGE
              ? ", which was unmet from the start"
              : ", and " + labels.pkg(mended.lost()) + " goes");
    } else if (reason instanceof Reason.Displaced displaced) {
      return labels.pkg(displaced.owner()) + " conflicts with " + labels.pkg(displaced.rival());
    }
    return optionalWish(((Reason.Chosen) reason).name())
        .orElse("it is part of the best solution by the criteria");
  }

  /** That the name is asked for if it can be had, where that is so. */
  Optional<String> optionalWish(int name) {
    return problem.universe().versionsOf(name).stream().anyMatch(ecosystem::isOptional)
        ? Optional.of(labels.name(name) + " is wanted if the criteria can have it")
        : Optional.empty();
  }

  String need(Clause clause) {
    return labels.pkg(clause.pkg()) + " " + words.verb(clause) + " " + ecosystem.clause(clause);
  }

  /** Wishes given up, as an imperative. */
  String dropping(List<Fact> wishes) {
    ListMultimap<Boolean, Fact> byKeep =
        Multimaps.index(wishes, wish -> wish.kind() == Fact.Kind.KEEP);
    String dropped =
        Printable.shortened(
            Lists.transform(
                byKeep.get(false),
                wish ->
                    "\""
                        + wish.kind()
                        + ": "
                        + (wish.kind() == Fact.Kind.PREFER
                            ? wish.preference(problem).text()
                            : ecosystem.requirement(wish.requirement(problem)))
                        + "\""),
            " and ");
    String lifted =
        Printable.shortened(
            Lists.transform(
                byKeep.get(true),
                wish ->
                    "\""
                        + ecosystem.keep(wish.subject())
                        + "\" from "
                        + labels.pkg(wish.subject())),
            " and ");
    return Joiner.on(", and ")
        .skipNulls()
        .join(
            dropped.isEmpty() ? null : "drop " + dropped + " from the request",
            lifted.isEmpty() ? null : "lift " + lifted);
  }

  static String capitalised(String sentence) {
    return Ascii.toUpperCase(sentence.substring(0, 1)) + sentence.substring(1);
  }
}
