package org.lexcudf.report.picture;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.explain.plan.Causes;
import org.lexcudf.explain.plan.Support;
import org.lexcudf.explain.plan.Trigger;
import org.lexcudf.explain.plan.WhatIf;
import org.lexcudf.explain.plan.Why;
import org.lexcudf.explain.plan.WhyNot;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Fact;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.words.Labels;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** Refutations and plans as graphs. */
public final class Graphs {
  private Graphs() {}

  /** The core, with a node for each name. */
  public static Graph of(RefutationText text) {
    Graph graph = new Graph();
    Labels labels = text.labels;
    List<VersionSet> needs = Claim.needs(text.claims);
    VersionSet wanted = VersionSet.union(labels.universe(), needs);
    for (Claim claim : text.claims) {
      String object = text.sentences.object(claim);
      if (claim.kind() == Fact.Kind.EXCLUSIVE) {
        graph.node(object, "only one version", Graph.Role.OBSTACLE);
        continue;
      }
      int from =
          claim.kind().isWish()
              ? graph.node(text.sentences.action(claim), "", Graph.Role.WISH)
              : graph.node(labels.nameOf(claim.first().subject()));
      String label = label(claim, text);
      Graph.Role role = claim.excludes() ? Graph.Role.OBSTACLE : Graph.Role.PLAIN;
      if (claim.targets().isEmpty()) {
        String detail = text.sentences.ban(claim).isPresent() ? "" : "nothing matches";
        graph.edge(from, graph.node(object, detail, Graph.Role.OBSTACLE), label, role);
      }
      VersionSet hit = claim.targets().intersection(wanted);
      if (claim.kind() == Fact.Kind.CONFLICTS) {
        // A conflict among the alternatives of one requirement hardly matters, so it is not drawn.
        VersionSet ownSide =
            VersionSet.union(
                labels.universe(), Iterables.filter(needs, claim.subjects()::intersects));
        hit = ownSide.containsAll(hit) ? hit : hit.without(ownSide);
      }
      hit.names().forEach(name -> graph.edge(from, graph.node(labels.name(name)), label, role));
    }
    return graph;
  }

  /** What stands on a claim's edges. A wish says it all in its node. */
  private static String label(Claim claim, RefutationText text) {
    if (claim.kind().isWish()) {
      return "";
    }
    // The subjects' name is on the node already, and a rule has no version.
    boolean isRule = text.labels.standIn(claim.first().subject()).isPresent();
    String versions = isRule ? "" : text.labels.ranges(claim.subjects().packages()) + " ";
    if (text.sentences.ban(claim).isPresent()) {
      return versions + "is kept out";
    }
    String verb = claim.excludes() ? "conflicts with " : "needs ";
    return versions + verb + text.sentences.object(claim);
  }

  /** Some changes and all that lead to them, each hanging from its cause. */
  public static Graph of(Causes causes, List<Change> changes, Labels labels) {
    Graph graph = new Graph();
    Set<Change> drawn = new HashSet<>();
    for (Change part : labels.sorted(causes.partsOfAll(changes))) {
      for (Change at = part; at != null && drawn.add(at); at = causes.of(at).parent()) {
        Change parent = causes.of(at).parent();
        String verb = verb(causes.of(at).trigger(), labels);
        int from =
            parent == null ? graph.node(verb, "", Graph.Role.WISH) : node(graph, parent, labels);
        graph.edge(from, node(graph, at, labels), parent == null ? "" : verb, Graph.Role.PLAIN);
      }
    }
    return graph;
  }

  public static Graph of(Why why) {
    Labels labels = Labels.of(why.plan().document());
    Graph graph = of(why.plan().causes(), why.changes(), labels);
    why.supports().forEach(support -> addChain(support, graph, labels));
    return graph;
  }

  /** Why the package is impossible, or else how the alternative comes to differ from the plan. */
  public static Graph of(WhyNot whyNot) {
    WhatIf with = whyNot.with();
    Refutation refutation = whyNot.refutation();
    if (with == null) {
      return new Graph();
    } else if (refutation != null) {
      return of(new RefutationText(refutation));
    }
    Task task = with.task();
    List<Integer> unneeded = with.solution().map(SolveResult.Solved::unneeded).orElse(List.of());
    Causes causes = new Causes(task.problem(), task.criteria(), whyNot.alternative(), unneeded);
    Set<Integer> differing =
        ImmutableSet.copyOf(Lists.transform(whyNot.differences(), Change::name));
    return of(
        causes,
        causes.changes().stream().filter(change -> differing.contains(change.name())).toList(),
        Labels.of(task.document()));
  }

  /** The chain down to a package that stays. */
  private static void addChain(Support support, Graph graph, Labels labels) {
    Graph.Role role = support.isWanted() ? Graph.Role.WISH : Graph.Role.PLAIN;
    int from = graph.node(labels.pkg(support.top()), "", role);
    List<Clause> chain = support.chain();
    for (int i = 0; i < chain.size(); i++) {
      int to =
          graph.node(labels.pkg(i + 1 < chain.size() ? chain.get(i + 1).pkg() : support.pkg()));
      graph.edge(from, to, labels.verb(chain.get(i)), Graph.Role.PLAIN);
      from = to;
    }
  }

  private static int node(Graph graph, Change change, Labels labels) {
    Graph.Role role =
        switch (change.kind()) {
          case INSTALL -> Graph.Role.INSTALL;
          case REMOVE -> Graph.Role.REMOVE;
          default -> Graph.Role.UPGRADE;
        };
    return graph.node(labels.transition(change), change.kind().toString(), role);
  }

  private static String verb(Trigger trigger, Labels labels) {
    if (trigger instanceof Trigger.Needed needed) {
      return labels.verb(needed.clause());
    } else if (trigger instanceof Trigger.Unmet unmet) {
      return unmet.lost() == Universe.NO_PACKAGE ? "broken before" : "breaks";
    } else if (trigger instanceof Trigger.Mended mended) {
      return mended.lost() == Universe.NO_PACKAGE ? "unmet before" : "replaced by";
    } else if (trigger instanceof Trigger.Displaced displaced) {
      return displaced.old() ? "broken before" : "displaces";
    } else if (trigger instanceof Trigger.Wish wish) {
      // A keep calls for a change only when another package has to provide a kept feature.
      return wish.fact().kind() == Fact.Kind.KEEP ? "replaced by" : "request";
    }
    return "criteria";
  }
}
