package org.lexcudf.ecosystem;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The architectures of an archive that has several, each of which is checked on its own.
 *
 * @param documents the same files, as they are read for each; or none if one check does for all
 * @param unchecked those for which the archive lacks the lists that it promises, or the background
 *     has none
 * @param omissions says of each missing list and each incomplete stanza why this document lacks it
 */
public record ArchiveParts(
    Map<String, Supplier<Document>> documents, List<String> unchecked, List<String> omissions) {}
