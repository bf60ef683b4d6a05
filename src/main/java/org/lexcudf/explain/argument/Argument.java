package org.lexcudf.explain.argument;

import java.util.List;
import org.lexcudf.explain.core.Core;
import org.lexcudf.model.request.Problem;

/**
 * A core as people read it: trees of steps, with a root for each wish. Below each requirement
 * stands what its candidates say. Each claim stands once, and the claims together cannot hold.
 *
 * @param claims also those that a name has one version at a time, which are no steps
 */
public record Argument(Core core, List<Claim> claims, List<Step> roots) {
  public static Argument of(Core core, Problem problem) {
    List<Claim> claims = ClaimMerger.merge(core, problem);
    List<Step> roots = new Arranger(claims, problem).arrange();
    new Conclusions(claims, problem).draw(roots);
    return new Argument(core, claims, roots);
  }
}
