package org.lexcudf.report;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Multimaps;
import java.util.List;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.Reason;
import org.lexcudf.explain.Step;
import org.lexcudf.explain.VersionSet;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;

/** Claims, steps and reasons in English. */
public final class Sentences {
  /** More facts than this under one claim are not worded one by one to see if they read alike. */
  private static final int FACTS_COMPARED = 200;

  private final Problem problem;
  private final Ecosystem ecosystem;
  private final Labels labels;

  public Sentences(Problem problem, Labels labels) {
    this.problem = problem;
    this.ecosystem = labels.ecosystem();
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
      case DEMAND -> object + (claim.excludes() ? " is to stay out" : " is to be installed");
      case KEEP -> object + " must stay (" + ecosystem.keep(claim.first().subject()) + ")";
      case DEPENDS -> labels.packages(claim.subjects()) + " depends on " + object;
      case CONFLICTS -> labels.packages(claim.subjects()) + " conflicts with " + object;
      case EXCLUSIVE -> "each version of " + object + " conflicts with the others";
    };
  }

  /** What a wish asks for, as in "it is impossible to ...". */
  String action(Claim wish) {
    String verb =
        switch (wish.kind()) {
          case REMOVE, UPGRADE, KEEP -> wish.kind().toString();
          default -> wish.excludes() ? "leave out" : "install";
        };
    return verb + " " + object(wish);
  }

  /** The claim's targets, as the input has them if all its facts agree. */
  String object(Claim claim) {
    Fact first = claim.first();
    return switch (claim.kind()) {
      case INSTALL, REMOVE, UPGRADE -> ecosystem.requirement(first.requirement(problem));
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
    List<Fact> distinct =
        List.copyOf(
            Multimaps.index(claim.facts(), fact -> fact.items(problem)).asMap().values().stream()
                .map(alike -> alike.iterator().next())
                .toList());
    List<Fact> compared = claim.facts().size() <= FACTS_COMPARED ? claim.facts() : distinct;
    if (compared.stream().allMatch(fact -> ecosystem.clause(fact.clause()).equals(first))) {
      return first;
    }
    return claim.targets().isEmpty()
        ? first + " or the like"
        : labels.packages(claim.targets()) + " (the bounds vary)";
  }

  String step(Step step) {
    Claim claim = step.claim();
    if (step.point() instanceof Step.Unmatched unmatched) {
      return claim(claim) + absence(claim, unmatched.others());
    } else if (step.point() instanceof Step.Objection) {
      return "but " + claim(claim);
    } else if (step.point() instanceof Step.Conflict conflict) {
      Claim rival = conflict.rival();
      return claim(claim)
          + providers(claim, conflict.hit())
          + (rival == null ? "" : ", but " + claim(rival));
    } else if (step.point() instanceof Step.VersionClash clash) {
      return labels.packages(clash.own())
          + " conflicts with every other "
          + object(claim)
          + (clash.disjoint() ? ", but " : ", and ")
          + claim(clash.rival());
    }
    return claim(claim)
        + (claim.kind() == Fact.Kind.UPGRADE
            ? ", which allows a single version, no lower than before"
            : "");
  }

  private String providers(Claim conflict, VersionSet hit) {
    List<Integer> providers =
        hit.packages().stream()
            .filter(pkg -> !ecosystem.isNamedIn(conflict.first().clause(), pkg))
            .toList();
    return providers.isEmpty() ? "" : ", which " + labels.packages(providers) + " provides";
  }

  /** The end of the sentence for a requirement that nothing matches. */
  private String absence(Claim claim, VersionSet others) {
    List<Item> items = claim.first().items(problem);
    if (items.isEmpty()) {
      return ", which cannot be had";
    } else if (!others.isEmpty()) {
      return ", but there is only " + labels.packages(others);
    }
    List<String> nearest = claim.kind().isWish() ? ecosystem.nearestNames(items.get(0)) : List.of();
    return ", which no package provides"
        + (nearest.isEmpty() ? "" : " (did you mean " + String.join(" or ", nearest) + "?)");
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
    return "it is part of the best solution by the criteria";
  }

  String need(Clause clause) {
    return labels.pkg(clause.pkg()) + " " + verb(clause) + " " + ecosystem.clause(clause);
  }

  static String verb(Clause clause) {
    return clause.property() == Property.DEPENDS ? "depends on" : "recommends";
  }

  /** A wish given up, as an imperative. */
  String dropping(Fact wish) {
    if (wish.kind() == Fact.Kind.KEEP) {
      return "lift \"" + ecosystem.keep(wish.subject()) + "\" from " + labels.pkg(wish.subject());
    }
    return "drop \""
        + wish.kind()
        + ": "
        + ecosystem.requirement(wish.requirement(problem))
        + "\" from the request";
  }

  static String capitalised(String sentence) {
    return Ascii.toUpperCase(sentence.substring(0, 1)) + sentence.substring(1);
  }
}
