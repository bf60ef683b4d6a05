package org.lexcudf.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lexcudf.model.Item;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;
import org.lexcudf.project.Fact;

/**
 * Arranges a core as trees, one for each wish. Under a requirement stands whatever bears on its
 * candidates: their own dependencies, and what excludes them. Each statement stands once, as near
 * to a root as it can.
 */
final class Argument {
  /** Deeper steps are listed flat, so that walking a tree cannot overflow a stack. */
  private static final int MAX_DEPTH = 64;

  private record Open(Statement requirement, Step step, Step holder, int depth) {}

  private record Citation(Step from, Statement cited) {}

  private final Problem problem;
  private final Universe universe;
  private final Labels labels;
  private final Map<Integer, List<Statement>> bearingOn = new HashMap<>();
  private final Map<Integer, List<Statement>> requiring = new HashMap<>();
  private final Map<Integer, Statement> exclusive = new LinkedHashMap<>();
  private final IdentityHashMap<Statement, Step> steps = new IdentityHashMap<>();

  /** For a requirement, the line where it was named as the other side of a clash of versions. */
  private final IdentityHashMap<Statement, Step> clashes = new IdentityHashMap<>();

  private final List<Citation> citations = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();

  private Argument(Problem problem, Labels labels) {
    this.problem = problem;
    this.universe = problem.universe();
    this.labels = labels;
  }

  static List<Step> of(List<Statement> statements, Problem problem, Labels labels) {
    Argument argument = new Argument(problem, labels);
    statements.forEach(argument::index);
    return argument.arrange(statements);
  }

  private void index(Statement statement) {
    if (statement.kind() == Fact.Kind.EXCLUSIVE) {
      exclusive.put(statement.facts().get(0).subject(), statement);
      return;
    }
    if (statement.kind().isRelation()) {
      note(bearingOn, statement.subjects(), statement);
    }
    note(statement.excludes() ? bearingOn : requiring, statement.targets(), statement);
    if (statement.kind() == Fact.Kind.UPGRADE) {
      Item anyVersion = Item.any(statement.facts().get(0).items(problem).get(0).name());
      note(
          bearingOn,
          Arrays.stream(Matches.packages(universe, List.of(anyVersion))).boxed().toList(),
          statement);
    }
  }

  private static void note(
      Map<Integer, List<Statement>> index, Collection<Integer> packages, Statement statement) {
    packages.forEach(pkg -> index.computeIfAbsent(pkg, unused -> new ArrayList<>()).add(statement));
  }

  private static List<Statement> lookUp(
      Map<Integer, List<Statement>> index, Collection<Integer> packages) {
    Set<Statement> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return packages.stream()
        .flatMap(pkg -> index.getOrDefault(pkg, List.of()).stream())
        .filter(seen::add)
        .toList();
  }

  private List<Step> arrange(List<Statement> statements) {
    Step top = new Step("", List.of());
    for (Statement statement : statements) {
      if (statement.kind().isWish() && !statement.excludes()) {
        place(statement, requirementText(statement), top, 0);
      }
    }
    while (!open.isEmpty()) {
      expand(open.removeFirst());
    }
    for (Statement statement : statements) {
      if (!steps.containsKey(statement)) {
        top.children.add(new Step(statement.text(labels), statement.facts()));
      }
    }
    for (Citation citation : citations) {
      Step cited = steps.get(citation.cited());
      if (cited != null && cited != citation.from()) {
        citation.from().references.add(cited);
      }
    }
    return top.children;
  }

  private void place(Statement statement, String text, Step parent, int depth) {
    Step step = new Step(text, statement.facts());
    parent.children.add(step);
    steps.put(statement, step);
    if (!statement.excludes()) {
      open.addLast(new Open(statement, step, depth < MAX_DEPTH ? step : parent, depth));
    }
  }

  private void expand(Open at) {
    List<Integer> candidates =
        at.requirement().targets().stream().sorted(universe::compare).toList();
    for (Statement next : lookUp(bearingOn, candidates)) {
      // A conflict stands under the package that declares it; the other side refers to it.
      boolean belongsHere =
          next.kind() != Fact.Kind.CONFLICTS
              || !Collections.disjoint(next.subjects(), at.requirement().targets());
      if (belongsHere && !steps.containsKey(next)) {
        place(
            next,
            next.excludes() ? clashText(next, at.requirement()) : requirementText(next),
            at.holder(),
            at.depth() + 1);
      } else {
        citations.add(new Citation(at.step(), next));
      }
    }

    Step clash = clashes.get(at.requirement());
    if (clash != null) {
      at.step().references.add(clash);
      return;
    }
    for (int name : candidates.stream().map(universe::nameOf).distinct().toList()) {
      Statement rule = exclusive.get(name);
      if (rule != null) {
        addVersionClash(at, rule);
      }
    }
  }

  private void addVersionClash(Open at, Statement rule) {
    Set<Integer> own = new TreeSet<>(at.requirement().targets());
    own.retainAll(rule.targets());
    List<Statement> others =
        lookUp(requiring, rule.targets()).stream()
            .filter(
                other ->
                    !other.targets().containsAll(own) && !areAlternatives(other, at.requirement()))
            .toList();
    Optional<Statement> opposed =
        others.stream().filter(other -> Collections.disjoint(other.targets(), own)).findFirst();
    if (opposed.isEmpty() && (others.isEmpty() || !at.step().children.isEmpty())) {
      return;
    }
    Statement other = opposed.orElseGet(() -> others.get(0));
    String text =
        labels.packages(own)
            + " conflicts with every other "
            + rule.object()
            + (opposed.isPresent() ? ", but " : ", and ")
            + other.text(labels);
    Step step = new Step(text, rule.facts());
    at.holder().children.add(step);
    steps.putIfAbsent(rule, step);
    clashes.putIfAbsent(other, step);
  }

  /** Requirements of different versions of one name are different cases, and not in a clash. */
  private boolean areAlternatives(Statement a, Statement b) {
    return a.kind() == Fact.Kind.DEPENDS
        && b.kind() == Fact.Kind.DEPENDS
        && universe.nameOf(a.facts().get(0).subject())
            == universe.nameOf(b.facts().get(0).subject())
        && Collections.disjoint(a.subjects(), b.subjects());
  }

  /** Names both sides of a conflict, and what wants the other side. */
  private String clashText(Statement conflict, Statement parent) {
    if (conflict.kind() != Fact.Kind.CONFLICTS) {
      return "but " + conflict.text(labels);
    }
    List<Integer> wanted = conflict.targets().stream().filter(requiring::containsKey).toList();
    Set<Integer> ownSide =
        parent.targets().stream().map(universe::nameOf).collect(Collectors.toSet());
    List<Integer> opposite =
        wanted.stream().filter(pkg -> !ownSide.contains(universe.nameOf(pkg))).toList();
    List<Integer> hit = opposite.isEmpty() ? wanted : opposite;
    List<String> named = List.of(conflict.object().split("[ :]", -1));

    List<Integer> providers =
        hit.stream()
            .filter(pkg -> !named.contains(labels.name(universe.nameOf(pkg)).split(":", -1)[0]))
            .toList();
    String text =
        conflict.text(labels)
            + (providers.isEmpty() ? "" : ", which " + labels.packages(providers) + " provides");

    return lookUp(requiring, hit).stream()
        .filter(other -> !other.facts().equals(parent.facts()))
        .findFirst()
        .map(other -> text + ", but " + other.text(labels))
        .orElse(text);
  }

  private String requirementText(Statement requirement) {
    String text = requirement.text(labels);
    if (requirement.targets().isEmpty()) {
      return text + absence(requirement, problem, labels);
    } else if (requirement.kind() == Fact.Kind.UPGRADE) {
      return text + ", which allows a single version, no lower than before";
    }
    return text;
  }

  /** The end of the sentence for a requirement that nothing matches. */
  static String absence(Statement requirement, Problem problem, Labels labels) {
    List<Item> items = requirement.facts().get(0).items(problem);
    if (items.isEmpty()) {
      return ", which cannot be had";
    }
    List<Integer> otherVersions =
        Arrays.stream(
                Matches.packages(
                    problem.universe(), items.stream().map(item -> Item.any(item.name())).toList()))
            .boxed()
            .toList();
    if (!otherVersions.isEmpty()) {
      return ", but there is only " + labels.packages(otherVersions);
    }
    Optional<String> nearest =
        requirement.kind().isWish()
            ? labels.nearestName(labels.name(items.get(0).name()))
            : Optional.empty();
    return ", which no package provides"
        + nearest.map(name -> " (did you mean " + name + "?)").orElse("");
  }
}
