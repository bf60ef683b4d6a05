package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Problem;
import org.lexcudf.project.Fact;

/** Why a problem has no solution, and what would give it one. */
public final class Refutation {
  /** With the verdict and the fixes, the whole fits in 40 lines. */
  private static final int TREE_LINES = 28;

  private static final int BRIEF_TREE_LINES = 10;
  private static final long BRIEF_WORK = 5_000_000;
  private static final int BRIEF_CONFLICTS = 10_000;
  private static final long FULL_WORK = 200_000_000;
  private static final int ACTIONS_NAMED = 4;

  private final Problem problem;
  private final Labels labels;
  private final Core core;
  private final List<Fix> fixes;
  private final List<Statement> statements;

  private Refutation(Problem problem, Labels labels, Core core, List<Fix> fixes) {
    this.problem = problem;
    this.labels = labels;
    this.core = core;
    this.fixes = fixes;
    this.statements = Statement.of(core.facts(), problem, labels, false);
  }

  /** A minimal core and the smallest fixes, or as much as is found before the signal is raised. */
  public static Refutation of(Problem problem, Criteria criteria, Labels labels, StopSignal stop) {
    Core core = Core.UNKNOWN;
    try {
      core = CoreFinder.find(problem, FULL_WORK, stop);
      return new Refutation(problem, labels, core, FixFinder.find(problem, criteria, labels, stop));
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return new Refutation(problem, labels, core, List.of());
    }
  }

  /** A core alone, found with a bounded effort. */
  public static Refutation brief(Problem problem, Labels labels, StopSignal stop) {
    try {
      return new Refutation(
          problem,
          labels,
          CoreFinder.find(
              problem, BRIEF_WORK, new StopSignal(stop).afterConflicts(BRIEF_CONFLICTS)),
          List.of());
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return new Refutation(problem, labels, Core.UNKNOWN, List.of());
    }
  }

  public Core core() {
    return core;
  }

  public List<Fix> fixes() {
    return fixes;
  }

  public Labels labels() {
    return labels;
  }

  List<Statement> statements() {
    return statements;
  }

  /** One fact of the core in words. */
  public String describe(Fact fact) {
    return Statement.merge(List.of(fact), problem, labels).text(labels);
  }

  public String verdict() {
    List<String> actions =
        statements.stream()
            .filter(each -> each.kind().isWish())
            .map(Statement::action)
            .distinct()
            .toList();
    if (actions.isEmpty()) {
      return "No solution. The search for the reason was cut short.";
    }
    return "No solution: it is impossible to "
        + (actions.size() == 2 ? "both " : "")
        + Labels.shortened(actions, ACTIONS_NAMED, " and ")
        + ".";
  }

  /** The whole argument, as a tree for each wish. */
  public List<Step> steps() {
    return Argument.of(statements, problem, labels);
  }

  /** The argument in at most so many lines. It merges more before it leaves anything out. */
  public List<String> tree(int maxLines) {
    if (statements.size() <= maxLines) {
      List<String> whole = TreeText.whole(steps());
      if (whole.size() <= maxLines) {
        return whole;
      }
    }

    return TreeText.within(
        Argument.of(Statement.of(core.facts(), problem, labels, true), problem, labels), maxLines);
  }

  /** The verdict and a short tree. */
  public List<String> briefLines() {
    List<String> lines = new ArrayList<>(List.of(verdict()));
    lines.addAll(
        statements.isEmpty() ? List.of("--explain searches further.") : tree(BRIEF_TREE_LINES));
    return lines;
  }

  /** The verdict, the tree and the fixes. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(verdict()));
    if (!statements.isEmpty()) {
      lines.add("");
      lines.addAll(tree(TREE_LINES));
    }
    if (!fixes.isEmpty()) {
      lines.add("");
      if (fixes.get(0).dropped().size() > 1) {
        lines.add("That is not the only obstacle.");
      }
      lines.add(
          fixes.size() == 1
              ? "This change makes it solvable:"
              : "Any one of these changes makes it solvable:");
    }
    for (int i = 0; i < fixes.size(); i++) {
      lines.add("  " + (i + 1) + ". " + fixes.get(i).description() + ".");
      lines.add("     Result: " + fixes.get(i).result(labels) + ".");
    }
    return lines;
  }

  /** The core with a node for each name. */
  public Graph graph() {
    Graph graph = new Graph();
    Set<Integer> wanted =
        statements.stream()
            .filter(each -> !each.excludes())
            .flatMap(each -> each.targets().stream())
            .collect(Collectors.toSet());
    for (Statement statement : statements) {
      if (statement.kind() == Fact.Kind.EXCLUSIVE) {
        graph.node(statement.object(), "only one version", Graph.Role.OBSTACLE);
        continue;
      }
      boolean isWish = statement.kind().isWish();
      int from =
          isWish
              ? graph.node(statement.action(), "", Graph.Role.WISH)
              : graph.node(nameOf(statement.facts().get(0).subject()));
      String label =
          isWish
              ? ""
              : labels.versions(statement.subjects())
                  + (statement.excludes() ? " conflicts with " : " needs ")
                  + statement.object();
      Graph.Role role = statement.excludes() ? Graph.Role.OBSTACLE : Graph.Role.PLAIN;
      if (statement.targets().isEmpty()) {
        graph.edge(
            from,
            graph.node(statement.object(), "does not exist", Graph.Role.OBSTACLE),
            label,
            role);
      }
      opposite(statement, wanted).stream()
          .map(this::nameOf)
          .distinct()
          .forEach(name -> graph.edge(from, graph.node(name), label, role));
    }
    return graph;
  }

  /** The targets that matter. A conflict among the alternatives of one requirement does not. */
  private List<Integer> opposite(Statement statement, Set<Integer> wanted) {
    Set<Integer> ownSide =
        statements.stream()
            .filter(
                other ->
                    statement.excludes()
                        && !other.excludes()
                        && !Collections.disjoint(other.targets(), statement.subjects()))
            .flatMap(other -> other.targets().stream())
            .collect(Collectors.toSet());
    List<Integer> hit = statement.targets().stream().filter(wanted::contains).toList();
    return ownSide.containsAll(hit)
        ? hit
        : hit.stream().filter(pkg -> !ownSide.contains(pkg)).toList();
  }

  private String nameOf(int pkg) {
    return labels.name(problem.universe().nameOf(pkg));
  }
}
