package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lexcudf.model.Item;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;
import org.lexcudf.project.Fact;

/**
 * Facts that one line can state, such as the same dependency in several versions of a name.
 *
 * @param subjects the packages that it is about; none for the request
 * @param targets the packages that it needs one of, or that it excludes
 * @param object those in words
 */
record Statement(
    Fact.Kind kind,
    List<Fact> facts,
    Set<Integer> subjects,
    Set<Integer> targets,
    String object,
    boolean excludes) {

  /**
   * Merges facts into statements.
   *
   * @param loosely whether to merge even dependencies that differ in their version bounds
   */
  static List<Statement> of(List<Fact> facts, Problem problem, Labels labels, boolean loosely) {
    Map<Object, List<Fact>> groups = new LinkedHashMap<>();
    for (Fact fact : facts) {
      Object key = fact;
      if (fact.kind().isRelation()) {
        Object object =
            loosely
                ? fact.items(problem).stream().map(Item::name).distinct().toList()
                : object(fact, problem, labels);
        key = List.of(fact.kind(), problem.universe().nameOf(fact.subject()), object);
      }
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(fact);
    }
    return groups.values().stream().map(group -> merge(group, problem, labels)).toList();
  }

  static Statement merge(List<Fact> facts, Problem problem, Labels labels) {
    Fact first = facts.get(0);
    Set<Integer> subjects = new TreeSet<>();
    Set<Integer> targets = new TreeSet<>();
    Set<String> objects = new LinkedHashSet<>();
    for (Fact fact : facts) {
      if (fact.kind().hasPackage()) {
        subjects.add(fact.subject());
      }
      targets.addAll(targets(fact, problem));
      objects.add(object(fact, problem, labels));
    }
    String object = objects.iterator().next();
    if (objects.size() > 1 && !targets.isEmpty()) {
      object = labels.packages(targets) + " (the bounds vary)";
    } else if (objects.size() > 1) {
      object += " or the like";
    }
    boolean excludes =
        switch (first.kind()) {
          case REMOVE, CONFLICTS, EXCLUSIVE -> true;
          case DEMAND -> !problem.demands().get(first.index()).present();
          default -> false;
        };
    return new Statement(first.kind(), facts, subjects, targets, object, excludes);
  }

  private static List<Integer> targets(Fact fact, Problem problem) {
    Universe universe = problem.universe();
    if (fact.kind() == Fact.Kind.DEMAND) {
      return problem.demands().get(fact.index()).packages();
    } else if (fact.kind() == Fact.Kind.EXCLUSIVE) {
      return universe.versionsOf(fact.subject());
    } else if (fact.kind() == Fact.Kind.KEEP && universe.keep(fact.subject()) != Keep.FEATURE) {
      return universe.keep(fact.subject()) == Keep.VERSION
          ? List.of(fact.subject())
          : universe.versionsOf(universe.nameOf(fact.subject()));
    }
    return Arrays.stream(Matches.packages(universe, fact.items(problem)))
        .filter(pkg -> fact.kind() != Fact.Kind.CONFLICTS || pkg != fact.subject())
        .boxed()
        .toList();
  }

  private static String object(Fact fact, Problem problem, Labels labels) {
    return switch (fact.kind()) {
      case INSTALL, REMOVE, UPGRADE -> labels.clause(fact.items(problem));
      case DEPENDS -> labels.clause(fact.subject(), Property.DEPENDS, fact.index());
      case CONFLICTS -> labels.clause(fact.subject(), Property.CONFLICTS, fact.index());
      case DEMAND -> labels.packages(targets(fact, problem));
      case EXCLUSIVE -> labels.name(fact.subject());
      case KEEP ->
          switch (problem.universe().keep(fact.subject())) {
            case PACKAGE -> labels.name(problem.universe().nameOf(fact.subject()));
            case FEATURE -> "what " + labels.pkg(fact.subject()) + " provides";
            default -> labels.pkg(fact.subject());
          };
    };
  }

  /** The statement as a clause of a sentence. */
  String text(Labels labels) {
    return switch (kind) {
      case INSTALL -> "the request installs " + object;
      case REMOVE -> "the request removes " + object;
      case UPGRADE -> "the request upgrades " + object;
      case DEMAND -> object + (excludes ? " is to stay out" : " is to be installed");
      case KEEP -> object + " must stay (" + labels.keep(facts.get(0).subject()) + ")";
      case DEPENDS -> labels.packages(subjects) + " depends on " + object;
      case CONFLICTS -> labels.packages(subjects) + " conflicts with " + object;
      case EXCLUSIVE -> "each version of " + object + " conflicts with the others";
    };
  }

  /** What a wish asks for, as in "it is impossible to ...". */
  String action() {
    return switch (kind) {
      case REMOVE -> "remove " + object;
      case UPGRADE -> "upgrade " + object;
      case KEEP -> "keep " + object;
      default -> (excludes ? "leave out " : "install ") + object;
    };
  }
}
