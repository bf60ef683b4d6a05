package org.lexcudf.report.argument;

import java.util.List;
import org.lexcudf.model.request.Fact;

/**
 * A step as JSON and the API list it. Their trees are in the order of the request, so each node
 * states the other side of its clash in full.
 *
 * @param facts those of the core, which may have only one end of a range that the text shows whole
 * @param see the ids of the nodes elsewhere that carry it on, or that it clashes with
 */
public record StepNode(
    int id,
    String text,
    List<String> remarks,
    List<Fact> facts,
    List<Integer> see,
    List<StepNode> children) {}
