package org.lexcudf.cudf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  /** Takes the lists of a request stanza by their keys. */
  public static ItemRequest of(Map<String, List<Item>> lists) {
    return new ItemRequest(
        entries(lists, "install"), entries(lists, "remove"), entries(lists, "upgrade"));
  }

  private static List<List<Item>> entries(Map<String, List<Item>> lists, String key) {
    return Formula.ofList(lists.getOrDefault(key, List.of())).clauses();
  }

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
    List<Requirement> requirements = new ArrayList<>(entries.size());
    for (List<Item> entry : entries) {
      requirements.add(lookup.requirement(entry));
    }
    return requirements;
  }
}
