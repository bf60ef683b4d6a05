package org.lexcudf.ecosystem.debian.archive;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.DebianOrigin;
import org.lexcudf.ecosystem.debian.control.Atom;
import org.lexcudf.ecosystem.support.ResolvedClause;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.OffersBuilder;

/** One clause of a package's relation, with the packages that it means. It is immutable. */
public final class DebClause implements ResolvedClause {
  private final Catalog catalog;
  private final Origin origin;
  private final List<Deb> options;
  private final Candidates candidates;
  private final boolean choice;

  DebClause(Catalog catalog, Origin origin, List<Deb> options) {
    this(catalog, origin, options, candidatesOf(options, origin, catalog));
  }

  private DebClause(Catalog catalog, Origin origin, List<Deb> options, Candidates candidates) {
    this.catalog = catalog;
    this.origin = origin;
    this.options = options;
    this.candidates = candidates;
    this.choice = candidates.hasSeveralNames();
  }

  private static Candidates candidatesOf(List<Deb> options, Origin origin, Catalog catalog) {
    Candidates candidates = catalog.candidates(options);
    if (options.size() < OffersBuilder.GROUP_SIZE) {
      return candidates;
    }
    List<Atom> atoms =
        origin instanceof DebianOrigin.Conflict conflict
            ? List.of(conflict.atom())
            : atomsOf(origin);
    return candidates.abbreviated(catalog.groups(atoms));
  }

  /** A clause on neighbouring siblings, lowest first. Its cost does not grow with their number. */
  static DebClause ofRun(Catalog catalog, Origin origin, List<Deb> run) {
    Candidates candidates =
        Candidates.run(catalog.offers(), run.get(0).id(), run.get(run.size() - 1).id());
    return new DebClause(catalog, origin, Lists.reverse(run), candidates);
  }

  private static List<Atom> atomsOf(Origin origin) {
    return origin instanceof DebianOrigin.Dependency dependency ? dependency.atoms() : List.of();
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
    return atomsOf(origin);
  }

  /** The packages that it means, in the order that apt would try them. */
  public List<Deb> options() {
    return options;
  }

  public boolean isMetAtTheStart() {
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).isInstalled()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the options are of several names or architectures. */
  public boolean isChoice() {
    return choice;
  }
}
