package org.lexcudf.explain;

import java.util.List;

/**
 * A package that can never be installed.
 *
 * @param obstacles what stands at the bottom, which many packages may share: a requirement that
 *     nothing matches, or the claims that exclude; none if the search for them was cut short
 */
public record Broken(int pkg, List<Claim> obstacles, Proof proof) {
  /** How it is known. */
  public sealed interface Proof {}

  /** It has a dependency that nothing matches, or only broken packages do. */
  public record ByDependency(Step step) implements Proof {}

  /** Asking for it has no solution. */
  public record ByRefutation(Refutation refutation) implements Proof {}
}
