package org.lexcudf.report.picture;

import com.google.common.base.Ascii;
import com.google.common.collect.Multimaps;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Draws a graph in rows, with the wishes on top and each node under those that need it. The labels
 * of a node's edges stand in its box, where they cannot collide.
 */
final class GraphSvg {
  private static final int MAX_NODES = 60;
  private static final int MAX_TEXT = 58;
  private static final int COLUMN = 410;
  private static final int GAP = 56;
  private static final int LINE = 16;
  private static final int MARGIN = 10;

  private final List<Graph.Node> nodes;
  private final List<Graph.Edge> edges;
  private final int[] rows;
  private final int[] xs;
  private final int[] ys;

  private int width;

  GraphSvg(Graph graph) {
    nodes = graph.nodes().stream().limit(MAX_NODES).toList();
    edges =
        graph.edges().stream()
            .filter(edge -> Math.max(edge.from(), edge.to()) < nodes.size())
            .toList();
    rows = new int[nodes.size()];
    xs = new int[nodes.size()];
    ys = new int[nodes.size()];
  }

  String draw() {
    BitSet onPath = new BitSet();
    nodes.stream()
        .filter(node -> node.role() == Graph.Role.WISH)
        .forEach(node -> sink(node.id(), onPath));
    Map<Integer, List<Graph.Node>> byRow =
        new TreeMap<>(Multimaps.asMap(Multimaps.index(nodes, node -> rows[node.id()])));
    width =
        COLUMN * Math.max(2, byRow.values().stream().mapToInt(List::size).max().orElse(0))
            + COLUMN / 2;
    int y = MARGIN;
    for (List<Graph.Node> row : byRow.values()) {
      List<Graph.Node> ordered =
          row.stream().sorted(Comparator.comparingDouble(this::meanParentX)).toList();
      for (int i = 0; i < ordered.size(); i++) {
        xs[ordered.get(i).id()] = width / 2 + COLUMN * (2 * i + 1 - ordered.size()) / 2;
        ys[ordered.get(i).id()] = y;
      }
      y += GAP + row.stream().mapToInt(node -> height(node.id())).max().orElse(0);
    }
    Svg svg = new Svg("The conflict", width, y);
    svg.add(
        "<marker id=\"tip\" refX=\"8\" refY=\"4\" markerWidth=\"8\" markerHeight=\"8\" orient=\"auto\">");
    svg.add("<path d=\"M0 0L8 4L0 8z\" fill=\"#667\"/></marker>");
    edges.forEach(edge -> drawEdge(edge, svg));
    nodes.forEach(node -> drawNode(node, svg));
    return svg.toString();
  }

  /** Pushes what a node needs below it, except along cycles. */
  private void sink(int node, BitSet onPath) {
    onPath.set(node);
    for (Graph.Edge edge : edges) {
      if (edge.from() == node
          && edge.role() != Graph.Role.OBSTACLE
          && !onPath.get(edge.to())
          && rows[edge.to()] <= rows[node]
          && rows[node] < MAX_NODES) {
        rows[edge.to()] = rows[node] + 1;
        sink(edge.to(), onPath);
      }
    }
    onPath.clear(node);
  }

  private double meanParentX(Graph.Node node) {
    return edges.stream()
        .filter(edge -> edge.to() == node.id() && rows[edge.from()] < rows[node.id()])
        .mapToInt(edge -> xs[edge.from()])
        .average()
        .orElse(0);
  }

  private List<String> details(int node) {
    Stream<String> labels =
        edges.stream().filter(edge -> edge.from() == node).flatMap(edge -> edge.labels().stream());
    Stream<String> lines = Stream.concat(Stream.of(nodes.get(node).detail()), labels);
    return Graph.shortened(lines.filter(line -> !line.isEmpty()).distinct().toList());
  }

  private int height(int node) {
    return LINE * (2 + details(node).size());
  }

  private void drawEdge(Graph.Edge edge, Svg svg) {
    int span = rows[edge.to()] - rows[edge.from()];
    int x1 = xs[edge.from()];
    int x2 = xs[edge.to()];
    int y1 = ys[edge.from()] + (span < 0 ? 0 : height(edge.from()));
    int y2 = ys[edge.to()] + (span > 0 ? 0 : height(edge.to()));
    // An edge bows outwards around the rows that it passes, and under the row that it stays in.
    int outwards = x1 + x2 < width ? -COLUMN : COLUMN;
    int bendX = (x1 + x2) / 2 + (Math.abs(span) <= 1 ? 0 : outwards);
    int bendY = (y1 + y2) / 2 + (span == 0 ? GAP : 0);
    String style =
        edge.role() == Graph.Role.OBSTACLE
            ? "stroke=\"" + Graph.ALARM + "\" stroke-width=\"2\" stroke-dasharray=\"6 4\""
            : "stroke=\"#667\" marker-end=\"url(#tip)\"";
    svg.path(
        "M" + Svg.point(x1, y1) + "Q" + Svg.point(bendX, bendY) + " " + Svg.point(x2, y2), style);
  }

  private void drawNode(Graph.Node node, Svg svg) {
    List<String> details = details(node.id());
    int longestDetail = details.stream().mapToInt(String::length).max().orElse(0);
    int textWidth = Math.max(8 * node.name().length(), 7 * longestDetail);
    int boxWidth = Math.min(COLUMN - MARGIN, 2 * MARGIN + textWidth);
    int x = xs[node.id()];
    int y = ys[node.id()];
    String style = "rx=\"7\" stroke=\"#99a\" fill=\"" + node.role().fill + "\"";
    svg.box(x - boxWidth / 2, y, boxWidth, height(node.id()), style);
    svg.text(x, y + LINE + 4, Ascii.truncate(node.name(), MAX_TEXT, "..."), "font-weight=\"bold\"");
    for (int i = 0; i < details.size(); i++) {
      svg.text(x, y + LINE * (i + 2) + 4, Ascii.truncate(details.get(i), MAX_TEXT, "..."), "");
    }
  }
}
