package org.lexcudf.ecosystem.debian.source;

import java.util.List;
import org.lexcudf.ecosystem.debian.control.Stanza;

/**
 * One version of a source package, as its file describes it.
 *
 * @param stanza the one that has its build relations
 * @param architectures those that it builds packages for, with wildcards and "all"
 */
public record SourcePackage(
    Stanza stanza, String name, String version, List<String> architectures) {}
