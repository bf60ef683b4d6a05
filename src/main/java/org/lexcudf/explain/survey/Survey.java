package org.lexcudf.explain.survey;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * The check of an archive, which is made for each of its architectures if it has several.
 *
 * @param parts by the architecture, which is empty if the archive was checked just once
 * @param unchecked those for which the archive lacks the lists that it promises, or the background
 *     has none
 * @param omissions why other lists and stanzas were not checked
 */
public record Survey(Map<String, Breakage> parts, List<String> unchecked, List<String> omissions) {
  /** Whether all that the input stands for was checked. */
  public boolean isComplete() {
    return unchecked.isEmpty() && omissions.isEmpty();
  }

  public int sum(ToIntFunction<Breakage> count) {
    return parts.values().stream().mapToInt(count).sum();
  }
}
