package org.lexcudf.cudf;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;

/**
 * A request in CUDF's words. Each entry is a list of alternatives. An entry that was read from a
 * document has only one.
 */
public record ItemRequest(
    List<List<Item>> install, List<List<Item>> remove, List<List<Item>> upgrade) {
  public static final ItemRequest EMPTY = new ItemRequest(List.of(), List.of(), List.of());

  /** A request of any ecosystem, as CUDF would write it. */
  public static ItemRequest of(Problem problem) {
    Request request = problem.request();
    ClauseSpelling spelling = new ClauseSpelling(problem.universe());
    return new ItemRequest(
        request.install().stream().map(spelling::items).toList(),
        request.remove().stream().map(spelling::items).toList(),
        request.upgrade().stream().map(spelling::items).toList());
  }

  public Request resolve(CudfLookup lookup) {
    return new Request(resolve(install, lookup), resolve(remove, lookup), resolve(upgrade, lookup));
  }

  private static List<Requirement> resolve(List<List<Item>> entries, CudfLookup lookup) {
    return List.copyOf(Lists.transform(entries, lookup::requirement));
  }
}
