package org.lexcudf.explain.argument;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.core.Groups;
import org.lexcudf.model.request.Problem;

/** Says a core in as few claims as still rule the request out. */
final class ClaimMerger {
  private ClaimMerger() {}

  static List<Claim> merge(Core core, Problem problem) {
    List<Claim> exact =
        Groups.of(
                core.statements(problem),
                statement -> List.of(Claim.looseKey(statement, problem), statement.targets()))
            .stream()
            .map(same -> Claim.of(same, problem))
            .toList();
    List<List<Claim>> alike =
        Groups.of(exact, claim -> Claim.looseKey(claim.statements().get(0), problem));
    if (alike.size() == exact.size()) {
      return exact;
    }
    List<Claim> loose = alike.stream().map(group -> Claim.merged(group, problem)).toList();
    ClaimSolver solver = new ClaimSolver(problem);
    if (solver.refutes(loose)) {
      return loose;
    }
    List<List<Claim>> chosen = new ArrayList<>(alike);
    for (int i = 0; i < alike.size() && !solver.isExhausted(); i++) {
      if (alike.get(i).size() > 1) {
        chosen.set(i, List.of(loose.get(i)));
        if (!solver.refutes(flatten(chosen))) {
          chosen.set(i, alike.get(i));
        }
      }
    }
    return flatten(chosen);
  }

  private static List<Claim> flatten(List<List<Claim>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }
}
