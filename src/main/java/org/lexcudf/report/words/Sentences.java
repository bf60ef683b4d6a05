package org.lexcudf.report.words;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.naming.Aliases;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.core.Statement;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.explain.plan.Trigger;
import org.lexcudf.model.Clause;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/** The claims, steps and triggers of one document in English. */
public record Sentences(Document document, Labels labels, Problem problem, Universe universe) {

  private static final String NEVER_MET = ", which was unmet from the start";

  public Sentences(Document document) {
    this(document, Labels.of(document), document.problem(), document.problem().universe());
  }

  /** Where else to look for what is missing, if the files say. */
  public Optional<String> elsewhere() {
    List<String> unread =
        Lists.transform(labels.naming().advice().unreadRepositories(), Printable::of);

    return unread.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "What is missing may be in a repository that the files refer to: %s. Nothing is fetched; give a copy with --repo."
                .formatted(Printable.shortened(unread, " or ")));
  }

  public String fact(Fact fact) {
    return claim(Claim.of(fact, problem));
  }

  /** The claim as a clause of a sentence. */
  public String claim(Claim claim) {
    return claim(claim, labels.packages(claim.subjects()));
  }

  /** The same, given the words for the packages that state a relation. */
  String claim(Claim claim, String subjects) {
    Fact first = claim.first();
    String object = object(claim);
    Optional<String> singleVersion = labels.naming().vocabulary().singleVersion();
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
          subjects + conditions(claim.conditions()) + " " + predicate(first.clause(), object);
      case CONFLICTS ->
          "%s%s %s %s"
              .formatted(
                  subjects, conditions(claim.conditions()), labels.verb(first.clause()), object);
      case EXCLUSIVE ->
          singleVersion
              .map(term -> object + " is a " + term + ": only one version can be installed")
              .orElse("each version of " + object + " conflicts with the others");
    };
  }

  private boolean isStandIn(int pkg) {
    return labels.standIn(pkg).isPresent();
  }

  /** What a dependency says of its owner, such as "depends on b". */
  private String predicate(Clause clause, String object) {
    if (clause.origin(universe) instanceof Origin.Ban ban) {
      return ban.verdict();
    }
    return (isStandIn(clause.pkg()) ? "needs" : labels.verb(clause)) + " " + object;
  }

  /** Capitalises a text that starts with the claim, unless its first word is a name. */
  public String opening(Claim claim, String text) {
    Fact first = claim.first();
    boolean startsWithName =
        switch (first.kind()) {
          case INSTALL -> first.isHypothetical(problem);
          case REMOVE, UPGRADE, PREFER, EXCLUSIVE -> false;
          case DEMAND -> true;
          case KEEP, DEPENDS, CONFLICTS ->
              !isStandIn(first.subject()) && text.startsWith(labels.nameOf(first.subject()) + " ");
        };
    return startsWithName ? text : Texts.capitalised(text);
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

  private String conditions(List<VersionSet> conditions) {
    List<String> parts =
        Lists.transform(conditions, each -> labels.packages(each) + " is installed");
    return parts.isEmpty() ? "" : ", if " + String.join(" and ", parts) + ",";
  }

  /** The owner of a clause, with its conditions. */
  private String subject(Clause clause) {
    return labels.pkg(clause.pkg())
        + conditions(
            Lists.transform(clause.conditions(universe), each -> VersionSet.of(universe, each)));
  }

  /** Why the claim keeps its subjects out, if it is a ban. */
  public Optional<String> ban(Claim claim) {
    if (claim.kind() == Fact.Kind.DEPENDS
        && claim.first().origin(problem) instanceof Origin.Ban ban) {
      return Optional.of(ban.reason());
    }
    return Optional.empty();
  }

  /** Whether it is a dependency that no package matches. */
  public boolean lacksMatch(Claim claim) {
    return claim.kind() == Fact.Kind.DEPENDS && claim.targets().isEmpty() && ban(claim).isEmpty();
  }

  /** A heading for the packages that are broken by a dependency that nothing matches. */
  public String shortage(Claim claim) {
    List<Mismatch> misses =
        Lists.transform(claim.first().origin(problem).nearMisses(), NearMiss::mismatch);
    String object = object(claim);
    boolean isElsewhere =
        misses.contains(Mismatch.ARCHITECTURE) || misses.contains(Mismatch.NEVER_NATIVE);
    return ban(claim)
        .orElse(isElsewhere ? "Multi-Arch lets nothing meet " + object : object + " is missing");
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
      case INSTALL, REMOVE, UPGRADE -> statedObject(claim);
      case PREFER -> "the preference \"" + first.preference(problem).text() + "\"";
      case DEPENDS, CONFLICTS -> ban(claim).orElseGet(() -> statedObject(claim));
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

  private String statedObject(Claim claim) {
    Statement first = claim.statements().get(0);
    if (isQuoted(claim)) {
      return text(first);
    } else if (claim.targets().isEmpty()) {
      return (claim.first().origin(problem).nearMisses().isEmpty() ? "" : "a missing version of ")
          + names(first);
    }
    return widest(claim)
        .map(each -> text(each) + (text(each).equals(names(each)) ? "" : " (or a tighter bound)"))
        .orElseGet(() -> (claim.excludes() ? "" : "one of ") + labels.packages(claim.targets()));
  }

  /** Whether all the claim's statements have the same words. */
  boolean isQuoted(Claim claim) {
    String first = text(claim.statements().get(0));
    return claim.statements().stream().allMatch(each -> text(each).equals(first));
  }

  private String text(Statement statement) {
    return labels.object(statement.origins(problem));
  }

  private String names(Statement statement) {
    Aliases aliases = labels.naming().aliases();
    List<String> names = statement.first().origin(problem).names();
    return Printable.shortened(names.stream().map(aliases::showName).distinct().toList(), " or ");
  }

  /** A dependency that allows all that the claim's others do. */
  private static Optional<Statement> widest(Claim claim) {
    return claim.statements().stream()
        .filter(each -> !claim.excludes() && each.targets().equals(claim.targets()))
        .findFirst();
  }

  /** Whether the claim's object has an author's words, and not a list of packages. */
  boolean namesWhatIsWritten(Claim claim) {
    return widest(claim).isPresent() || isQuoted(claim);
  }

  /** What a need asks for, without the remark that its bounds differ. */
  String shortObject(Claim claim) {
    return claim.kind() != Fact.Kind.DEPENDS
        ? object(claim)
        : widest(claim).map(this::text).orElseGet(() -> labels.packages(claim.targets()));
  }

  public String trigger(Trigger trigger) {
    if (trigger instanceof Trigger.Wish wish) {
      return fact(wish.fact());
    } else if (trigger instanceof Trigger.Needed needed) {
      return need(needed.clause());
    } else if (trigger instanceof Trigger.Unmet unmet) {
      boolean isBan = unmet.clause().origin(universe) instanceof Origin.Ban;
      String since = unmet.lost() == Universe.NO_PACKAGE ? NEVER_MET : ", which is no longer met";
      return need(unmet.clause()) + (isBan ? "" : since);
    } else if (trigger instanceof Trigger.Mended mended) {
      int lost = mended.lost();
      return need(mended.clause())
          + (lost == Universe.NO_PACKAGE ? NEVER_MET : ", and " + labels.pkg(lost) + " goes");
    } else if (trigger instanceof Trigger.Displaced displaced) {
      Clause clause = displaced.clause();
      return subject(clause) + " " + labels.verb(clause) + " " + labels.pkg(displaced.rival());
    } else if (trigger instanceof Trigger.Unneeded unneeded) {
      return document.provenance().lock() != null
          ? "nothing needs " + labels.name(unneeded.name()) + " any more"
          : labels.name(unneeded.name())
              + " was installed automatically, and nothing needs it any more";
    }
    return optionalWish(((Trigger.Chosen) trigger).name())
        .orElse("it is part of the best solution by the criteria");
  }

  /** Says that the name is asked for if it can be had, where that is so. */
  public Optional<String> optionalWish(int name) {
    return problem.isOptional(name)
        ? Optional.of(labels.name(name) + " is wanted if the criteria can have it")
        : Optional.empty();
  }

  public String need(Clause clause) {
    Origin origin = clause.origin(universe);
    return subject(clause)
        + " "
        + predicate(clause, origin instanceof Origin.Ban ? "" : labels.object(origin));
  }
}
