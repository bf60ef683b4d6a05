package org.lexcudf.explain.survey;

import java.util.List;
import java.util.Map;
import org.lexcudf.ecosystem.Document;

/**
 * The packages of an archive that can never be installed, or its sources that cannot be built, in
 * order.
 *
 * @param notAlone those that can be installed, but only if others are asked for too
 * @param unjudged the broken packages that were not asked about, but that some reasons rest on
 * @param total how many were checked
 * @param skipped how many were not, since they have nothing to build here
 */
public record Breakage(
    Document document,
    boolean ofSources,
    List<Broken> broken,
    List<Broken> notAlone,
    Map<Integer, Broken> unjudged,
    int total,
    int skipped) {}
