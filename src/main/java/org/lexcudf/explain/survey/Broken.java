package org.lexcudf.explain.survey;

import java.util.List;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;

/**
 * A package that can never be installed.
 *
 * @param obstacles what stands at the bottom, which many packages may share: a requirement that
 *     nothing matches, or the claims that exclude; none if the search for them was cut short
 */
public record Broken(int pkg, List<Claim> obstacles, Proof proof) {
  /** How it is known that the package is broken. */
  public sealed interface Proof {}

  /**
   * It has a dependency that nothing matches, or only broken packages do.
   *
   * @param next the match whose obstacles it has taken over, or {@link Universe#NO_PACKAGE}
   */
  public record ByDependency(Claim claim, int next) implements Proof {}

  /** Asking for it has no solution. */
  public record ByRefutation(Refutation refutation) implements Proof {}

  /** A key that is equal for versions of a name whose proofs have the same form. */
  public Object mergeKey(Problem problem) {
    return List.of(
        problem.universe().nameOf(pkg),
        proof instanceof ByDependency dependency
            ? Claim.looseKey(dependency.claim().statements().get(0), problem)
            : proof.getClass());
  }
}
