package org.lexcudf.report.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A picture's content: named nodes, and labelled edges between them. */
public final class Graph {
  static final String ALARM = "#c0262d";
  private static final int LABEL_LINES = 4;

  /** What a node or an edge stands for. */
  public enum Role {
    WISH("#fff2c2"),
    PLAIN("#f1f3f6"),
    INSTALL("#d7f2dc"),
    UPGRADE("#d8e9fb"),
    REMOVE("#fbdcdc"),
    OBSTACLE("#fbdcdc");

    final String fill;

    Role(String fill) {
      this.fill = fill;
    }
  }

  /** A node, with a line of detail under its name. */
  public record Node(int id, String name, String detail, Role role) {}

  /** An edge between two ids. */
  public record Edge(int from, int to, List<String> labels, Role role) {}

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<List<Object>, Edge> edges = new LinkedHashMap<>();

  public List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  public List<Edge> edges() {
    return List.copyOf(edges.values());
  }

  /** The id of the node of this name, which is made plain if it is new. */
  int node(String name) {
    return nodes.computeIfAbsent(name, unused -> new Node(nodes.size(), name, "", Role.PLAIN)).id();
  }

  int node(String name, String detail, Role role) {
    int id = node(name);
    nodes.put(name, new Node(id, name, detail, role));
    return id;
  }

  /** Parallel edges become one with several labels. */
  void edge(int from, int to, String label, Role role) {
    Edge fresh = new Edge(from, to, new ArrayList<>(), role);
    edges.computeIfAbsent(List.of(from, to, role), unused -> fresh).labels().add(label);
  }

  static List<String> shortened(List<String> label) {
    List<String> lines = new ArrayList<>(label);

    if (lines.size() > LABEL_LINES) {
      lines.subList(LABEL_LINES - 1, lines.size()).clear();
      lines.add("and " + (label.size() - lines.size()) + " more");
    }
    return lines;
  }
}
