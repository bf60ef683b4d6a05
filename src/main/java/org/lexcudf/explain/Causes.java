package org.lexcudf.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Change;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Request;
import org.lexcudf.model.Universe;
import org.lexcudf.project.Fact;

/** For each change of a solution, the fact that calls for it and the change that set that off. */
public final class Causes {
  /**
   * Why a name changes.
   *
   * @param parent the name whose change leads to this one, or {@link NameTable#ABSENT}
   * @param verb the relation, in a word or two
   */
  public record Cause(int name, int parent, String verb, Supplier<String> words) {
    public String text() {
      return words.get();
    }
  }

  private static final int NO_PARENT = NameTable.ABSENT;

  private final Universe universe;
  private final Labels labels;
  private final Installation before;
  private final Installation after;
  private final Map<Integer, Change> changes = new LinkedHashMap<>();

  /** Possible causes by their parent. Those without one are in order of preference. */
  private final Map<Integer, List<Cause>> effects = new HashMap<>();

  private final Map<Integer, Cause> causes = new HashMap<>();

  public Causes(Problem problem, Criteria criteria, Installation solution, Labels labels) {
    this.universe = problem.universe();
    this.labels = labels;
    this.before = universe.installed();
    this.after = solution;
    Change.between(universe, solution).forEach(change -> changes.put(change.name(), change));
    noteRequest(problem);
    boolean recommends =
        criteria.terms().stream()
            .anyMatch(term -> term.quantity().kind().countsUnmetClauses() && !term.maximises());
    int[] involved =
        IntStream.concat(Arrays.stream(after.packages()), Arrays.stream(before.packages()))
            .distinct()
            .toArray();
    for (int pkg : involved) {
      noteNeeds(pkg, Property.DEPENDS, "depends on");
      noteConflicts(pkg);
    }
    Property property = universe.schema().find("recommends").orElse(null);
    if (recommends && property != null && property.type().holdsItems()) {
      Arrays.stream(after.packages()).forEach(pkg -> noteNeeds(pkg, property, "recommends"));
    }
    choose();
  }

  public List<Change> changes() {
    return List.copyOf(changes.values());
  }

  public Cause of(int name) {
    return requireNonNull(causes.get(name));
  }

  /** From the first cause down to the change of the name. */
  public List<Cause> chain(int name) {
    Deque<Cause> chain = new ArrayDeque<>();
    for (int at = name; at != NO_PARENT; at = chain.getFirst().parent()) {
      chain.addFirst(of(at));
    }
    return List.copyOf(chain);
  }

  public Change change(int name) {
    return requireNonNull(changes.get(name));
  }

  /** The changes of the given names and all that lead to them, each hanging from its cause. */
  public Graph graph(Collection<Integer> names) {
    Graph graph = new Graph();
    Set<Integer> drawn = new HashSet<>();
    for (int name : names) {
      for (int at = name; at != NO_PARENT && drawn.add(at); at = of(at).parent()) {
        Cause cause = of(at);
        int from =
            cause.parent() == NO_PARENT
                ? graph.node(cause.verb(), "", Graph.Role.WISH)
                : node(graph, cause.parent());
        graph.edge(
            from,
            node(graph, at),
            cause.parent() == NO_PARENT ? "" : cause.verb(),
            Graph.Role.PLAIN);
      }
    }
    return graph;
  }

  private int node(Graph graph, int name) {
    Change change = change(name);
    Graph.Role role =
        switch (change.kind()) {
          case INSTALL -> Graph.Role.INSTALL;
          case REMOVE -> Graph.Role.REMOVE;
          default -> Graph.Role.UPGRADE;
        };
    return graph.node(labels.transition(change), change.kind().toString(), role);
  }

  private boolean comes(int pkg) {
    return after.contains(pkg) && !before.contains(pkg);
  }

  private boolean goes(int pkg) {
    return before.contains(pkg) && !after.contains(pkg);
  }

  private void note(int pkg, int parentPackage, String verb, Supplier<String> words) {
    int parent = parentPackage == Universe.NO_PACKAGE ? NO_PARENT : universe.nameOf(parentPackage);
    if (parent != universe.nameOf(pkg)) {
      effects
          .computeIfAbsent(parent, unused -> new ArrayList<>())
          .add(new Cause(universe.nameOf(pkg), parent, verb, words));
    }
  }

  private void noteRequest(Problem problem) {
    Request request = problem.request();
    List<Fact> wishes = new ArrayList<>();
    IntStream.range(0, request.install().size())
        .forEach(i -> wishes.add(new Fact(Fact.Kind.INSTALL, 0, i)));
    IntStream.range(0, request.remove().size())
        .forEach(i -> wishes.add(new Fact(Fact.Kind.REMOVE, 0, i)));
    IntStream.range(0, request.upgrade().size())
        .forEach(i -> wishes.add(new Fact(Fact.Kind.UPGRADE, 0, i)));
    IntStream.range(0, problem.demands().size())
        .forEach(i -> wishes.add(new Fact(Fact.Kind.DEMAND, 0, i)));
    Arrays.stream(before.packages())
        .filter(pkg -> goes(pkg) && universe.keep(pkg) == Keep.FEATURE)
        .forEach(pkg -> wishes.add(new Fact(Fact.Kind.KEEP, pkg, 0)));
    for (Fact fact : wishes) {
      Statement wish = Statement.merge(List.of(fact), problem, labels);
      // An installed version that merely changes is not what "install" asks for.
      boolean metBefore =
          fact.kind() == Fact.Kind.INSTALL && wish.targets().stream().anyMatch(before::contains);
      for (int pkg : wish.targets()) {
        if (wish.excludes()
            ? goes(pkg)
            : comes(pkg) && !(metBefore && universe.isNameInstalled(universe.nameOf(pkg)))) {
          note(
              pkg,
              fact.kind() == Fact.Kind.KEEP ? fact.subject() : Universe.NO_PACKAGE,
              "request",
              () -> wish.text(labels));
        }
      }
    }
  }

  private void noteNeeds(int pkg, Property property, String verb) {
    Matches matches = new Matches(universe).load(pkg, property);
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      int[] found = matches.packages(clause);
      if (Arrays.stream(found).anyMatch(match -> before.contains(match) && after.contains(match))) {
        continue;
      }
      int index = clause;
      Supplier<String> need =
          () -> labels.pkg(pkg) + " " + verb + " " + labels.clause(pkg, property, index);
      int lost = Arrays.stream(found).filter(this::goes).findFirst().orElse(Universe.NO_PACKAGE);
      int[] gained = Arrays.stream(found).filter(this::comes).toArray();
      if (goes(pkg) && gained.length == 0) {
        note(
            pkg,
            lost,
            lost < 0 ? "broken before" : "breaks",
            () ->
                need.get()
                    + (lost < 0 ? ", which was unmet from the start" : ", which is no longer met"));
      }
      for (int match : gained) {
        if (comes(pkg) && (lost < 0 || universe.nameOf(lost) != universe.nameOf(match))) {
          note(match, pkg, verb, need);
        } else if (before.contains(pkg) && after.contains(pkg)) {
          note(
              match,
              lost,
              lost < 0 ? "unmet before" : "replaced by",
              () ->
                  need.get()
                      + (lost < 0
                          ? ", which was unmet from the start"
                          : ", and " + labels.pkg(lost) + " goes"));
        }
      }
    }
  }

  private void noteConflicts(int pkg) {
    Matches matches = new Matches(universe).load(pkg, Property.CONFLICTS);
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      for (int rival : matches.packages(clause)) {
        int loser = goes(rival) ? rival : pkg;
        int winner = goes(rival) ? pkg : rival;
        if (goes(loser) && after.contains(winner)) {
          boolean old = before.contains(winner);
          note(
              loser,
              old ? Universe.NO_PACKAGE : winner,
              old ? "broken before" : "displaces",
              () -> labels.pkg(pkg) + " conflicts with " + labels.pkg(rival));
        }
      }
    }
  }

  /** Breadth first, so chains are short; what nothing calls for was chosen for the criteria. */
  private void choose() {
    Map<Boolean, List<Cause>> roots =
        effects.getOrDefault(NO_PARENT, List.of()).stream()
            .collect(Collectors.partitioningBy(cause -> cause.verb().equals("request")));
    spread(roots.getOrDefault(true, List.of()));
    spread(roots.getOrDefault(false, List.of()));
    Set<Integer> caused =
        effects.values().stream()
            .flatMap(List::stream)
            .map(Cause::name)
            .collect(Collectors.toSet());
    List<Change> rest = new ArrayList<>(changes.values());
    rest.sort(
        Comparator.<Change, Boolean>comparing(change -> caused.contains(change.name()))
            .thenComparing(change -> change.kind() != Change.Kind.UPGRADE));
    for (Change change : rest) {
      spread(
          List.of(
              new Cause(
                  change.name(),
                  NO_PARENT,
                  "criteria",
                  () -> "it is part of the best solution by the criteria")));
    }
  }

  private void spread(List<Cause> roots) {
    Deque<Cause> queue = new ArrayDeque<>(roots);
    while (!queue.isEmpty()) {
      Cause cause = queue.removeFirst();
      if (causes.putIfAbsent(cause.name(), cause) == null) {
        queue.addAll(effects.getOrDefault(cause.name(), List.of()));
      }
    }
  }
}
