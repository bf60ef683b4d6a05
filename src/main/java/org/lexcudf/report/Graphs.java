package org.lexcudf.report;

import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.explain.Causes;
import org.lexcudf.explain.Claim;
import org.lexcudf.explain.Reason;
import org.lexcudf.explain.Support;
import org.lexcudf.explain.VersionSet;
import org.lexcudf.model.Change;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Fact;
import org.lexcudf.model.NameTable;
import org.lexcudf.model.Universe;

/** Refutations and plans as graphs. */
public final class Graphs {
  private Graphs() {}

  /** The core, with a node for each name. */
  public static Graph of(RefutationText text) {
    Graph graph = new Graph();
    Labels labels = text.labels;
    List<VersionSet> needs =
        text.claims.stream()
            .filter(claim -> !claim.excludes())
            .map(Claim::targets)
            .distinct()
            .toList();
    VersionSet wanted = VersionSet.union(labels.universe(), needs);
    for (Claim claim : text.claims) {
      String object = text.sentences.object(claim);
      if (claim.kind() == Fact.Kind.EXCLUSIVE) {
        graph.node(object, "only one version", Graph.Role.OBSTACLE);
        continue;
      }
      boolean isWish = claim.kind().isWish();
      int from =
          isWish
              ? graph.node(text.sentences.action(claim), "", Graph.Role.WISH)
              : graph.node(labels.nameOf(claim.first().subject()));
      String label =
          isWish
              ? ""
              : labels.versions(claim.subjects().packages())
                  + (claim.excludes() ? " conflicts with " : " needs ")
                  + object;
      Graph.Role role = claim.excludes() ? Graph.Role.OBSTACLE : Graph.Role.PLAIN;
      if (claim.targets().isEmpty()) {
        graph.edge(from, graph.node(object, "nothing matches", Graph.Role.OBSTACLE), label, role);
      }
      VersionSet hit = claim.targets().intersection(wanted);
      if (claim.kind()
          == Fact.Kind.CONFLICTS) { // one among the alternatives of a requirement hardly matters
        VersionSet ownSide =
            VersionSet.union(
                labels.universe(), Iterables.filter(needs, claim.subjects()::intersects));
        hit = ownSide.containsAll(hit) ? hit : hit.without(ownSide);
      }
      hit.names().forEach(name -> graph.edge(from, graph.node(labels.name(name)), label, role));
    }
    return graph;
  }

  /** Some changes and all that lead to them, each hanging from its cause. */
  public static Graph of(Causes causes, List<Change> changes, Labels labels) {
    Graph graph = new Graph();
    Set<Integer> drawn = new HashSet<>();
    for (Change change : labels.sorted(changes)) {
      for (int at = change.name();
          at != NameTable.ABSENT && drawn.add(at);
          at = causes.of(at).parent()) {
        Causes.Cause cause = causes.of(at);
        boolean isRoot = cause.parent() == NameTable.ABSENT;
        String verb = verb(cause.reason(), labels);
        int from =
            isRoot
                ? graph.node(verb, "", Graph.Role.WISH)
                : node(graph, causes.change(cause.parent()), labels);
        graph.edge(
            from, node(graph, causes.change(at), labels), isRoot ? "" : verb, Graph.Role.PLAIN);
      }
    }
    return graph;
  }

  /** The chain down to a package that stays. */
  static Graph of(Support support, int pkg, Labels labels) {
    Graph graph = new Graph();
    int from =
        graph.node(
            labels.pkg(support.top()),
            "",
            support.wish() != null || support.manual() ? Graph.Role.WISH : Graph.Role.PLAIN);
    List<Clause> chain = support.chain();
    for (int i = 0; i < chain.size(); i++) {
      int to = graph.node(labels.pkg(i + 1 < chain.size() ? chain.get(i + 1).pkg() : pkg));
      graph.edge(from, to, labels.ecosystem().vocabulary().verb(chain.get(i)), Graph.Role.PLAIN);
      from = to;
    }
    return graph;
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

  private static String verb(Reason reason, Labels labels) {
    if (reason instanceof Reason.Needed needed) {
      return labels.ecosystem().vocabulary().verb(needed.clause());
    } else if (reason instanceof Reason.Unmet unmet) {
      return unmet.lost() == Universe.NO_PACKAGE ? "broken before" : "breaks";
    } else if (reason instanceof Reason.Mended mended) {
      return mended.lost() == Universe.NO_PACKAGE ? "unmet before" : "replaced by";
    } else if (reason instanceof Reason.Displaced displaced) {
      return displaced.old() ? "broken before" : "displaces";
    }
    return reason instanceof Reason.Wish ? "request" : "criteria";
  }
}
