package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.ecosystem.Document;

/**
 * The packages of an archive that can never be installed, or its sources that cannot be built, in
 * order.
 *
 * @param notAlone those that can be installed, but only if others are asked for too
 * @param total how many were checked
 * @param skipped how many were not, since they are for other architectures
 */
public record Breakage(
    Document document,
    boolean ofSources,
    List<Broken> broken,
    List<Broken> notAlone,
    int total,
    int skipped) {}
