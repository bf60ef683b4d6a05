package org.lexcudf.ecosystem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files that make up one document.
 *
 * @param first the one that decides the ecosystem
 * @param repositories further packages
 * @param installed the initial installation, if not that of the first
 * @param environment what the ecosystem's filters are evaluated against
 */
public record Sources(
    Source first,
    List<Source> repositories,
    @Nullable Source installed,
    Map<String, String> environment) {
  public Sources(Source only) {
    this(only, List.of(), null, Map.of());
  }

  /** The installation if there is one, then the first file, then the repositories. */
  public List<Source> all() {
    List<Source> all = new ArrayList<>();
    if (installed != null) {
      all.add(installed);
    }
    all.add(first);
    all.addAll(repositories);
    return all;
  }
}
