package org.lexcudf.ecosystem.debian.archive;

import java.util.List;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Origin;
import org.lexcudf.model.ResolvedClause;

/** One clause of a package's relation, with the packages that it means. It is immutable. */
public final class DebClause implements ResolvedClause {
  private final Catalog catalog;
  private final Origin origin;
  private final List<Deb> options;
  private final Candidates candidates;
  private final boolean choice;

  DebClause(Catalog catalog, Origin origin, List<Deb> options) {
    this.catalog = catalog;
    this.origin = origin;
    this.options = options;
    this.candidates = catalog.candidates(options);
    this.choice = candidates.hasSeveralNames();
  }

  /** The same clause with some of its options, or with all in another order. */
  public DebClause withOptions(List<Deb> others) {
    return new DebClause(catalog, origin, others);
  }

  @Override
  public Candidates candidates() {
    return candidates;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  /** The alternatives as they were written, or none if Debian leaves the clause unsaid. */
  public List<Atom> atoms() {
    return origin instanceof DebianOrigin.Dependency dependency ? dependency.atoms() : List.of();
  }

  /** The packages that it means, in the order that apt would try them. */
  public List<Deb> options() {
    return options;
  }

  /** Whether the options are of several names or architectures. */
  public boolean isChoice() {
    return choice;
  }
}
