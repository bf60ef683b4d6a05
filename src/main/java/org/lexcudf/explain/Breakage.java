package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.ecosystem.Document;

/**
 * The packages of an archive that can never be installed, in order.
 *
 * @param notAlone those that can be installed, but only if others are asked for too
 * @param total how many packages were checked
 */
public record Breakage(Document document, List<Broken> broken, List<Broken> notAlone, int total) {}
