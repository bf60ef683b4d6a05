package org.lexcudf.explain.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.core.Groups;
import org.lexcudf.explain.core.Statement;
import org.lexcudf.model.request.Problem;

/**
 * A core as people read it: trees of steps, with a root for each wish. Below each requirement
 * stands what its candidates say. Each claim stands once, and the claims together cannot hold.
 *
 * @param claims also those that a name has one version at a time, which are no steps
 */
public record Argument(Core core, List<Claim> claims, List<Step> roots) {
  public static Argument of(Core core, Problem problem) {
    List<Claim> claims = merge(core, problem);
    List<Step> roots = new Arranger(claims, problem).arrange();
    new Conclusions(claims, problem).draw(roots);
    return new Argument(core, claims, roots);
  }

  /** Says a core in as few claims as still rule the request out. */
  private static List<Claim> merge(Core core, Problem problem) {
    Function<Statement, Object> exactKey =
        each -> List.of(Claim.looseKey(each, problem), each.targets());
    List<Claim> exact =
        Groups.of(core.statements(problem), exactKey).stream()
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
