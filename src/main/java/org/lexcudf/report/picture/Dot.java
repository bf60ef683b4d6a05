package org.lexcudf.report.picture;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.util.List;
import java.util.stream.Collectors;

/** A graph in Graphviz's language. */
public final class Dot {
  /** Graphviz reads entities and backslash escapes even in a quoted string. */
  private static final Escaper ESCAPER =
      Escapers.builder()
          .addEscape('&', "&amp;")
          .addEscape('\\', "\\\\")
          .addEscape('"', "\\\"")
          .build();

  private static final String OBSTACLE_STYLE =
      ", style=dashed, arrowhead=tee, color=\"" + Graph.ALARM + "\"";

  private Dot() {}

  public static String of(Graph graph) {
    StringBuilder dot = new StringBuilder("digraph lexcudf {\n  rankdir=LR;\n");
    dot.append("  node [shape=box, style=\"rounded,filled\", fontname=\"sans-serif\"];\n");
    dot.append("  edge [fontname=\"sans-serif\", fontsize=10];\n");
    for (Graph.Node node : graph.nodes()) {
      List<String> label =
          node.detail().isEmpty() ? List.of(node.name()) : List.of(node.name(), node.detail());
      dot.append(
          "  n%s [label=%s, fillcolor=\"%s\"];\n"
              .formatted(node.id(), quote(label), node.role().fill));
    }
    for (Graph.Edge edge : graph.edges()) {
      String label = quote(Graph.shortened(edge.labels()));
      String style = edge.role() == Graph.Role.OBSTACLE ? OBSTACLE_STYLE : "";
      dot.append("  n%s -> n%s [label=%s%s];\n".formatted(edge.from(), edge.to(), label, style));
    }
    return dot.append("}\n").toString();
  }

  /** A label of some lines. */
  public static String quote(List<String> lines) {
    return lines.stream().map(ESCAPER::escape).collect(Collectors.joining("\\n", "\"", "\""));
  }
}
